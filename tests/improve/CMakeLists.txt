btt_add_test(improve
    SOURCES EaseTest.cpp RefineTest.cpp ShortenTest.cpp
    LIBRARIES btt_test_support)
