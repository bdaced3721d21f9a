btt_add_test(baselines
    SOURCES planners_test.cpp problems_test.cpp sample_grid_test.cpp speed_test.cpp
    LIBRARIES btt_baselines btt_measure)
