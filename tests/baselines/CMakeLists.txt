btt_add_test(baselines
    SOURCES PlannerTest.cpp ProblemTest.cpp SampleGridTest.cpp SpeedTest.cpp
    LIBRARIES btt_baselines btt_measure)
