btt_add_test(improve
    SOURCES RefineTest.cpp ShortenTest.cpp
    LIBRARIES btt_test_support)
