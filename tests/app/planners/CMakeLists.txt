btt_add_test(baselines SOURCES PlannerTest.cpp SampleGridTest.cpp LIBRARIES btt_baselines)
