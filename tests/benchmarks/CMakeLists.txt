btt_add_test(benchmarks SOURCES ProblemTest.cpp SpeedTest.cpp LIBRARIES btt_measure)
