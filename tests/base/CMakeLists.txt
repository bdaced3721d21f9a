btt_add_test(base
    SOURCES QueryTest.cpp SpaceTest.cpp
    LIBRARIES btt_test_support)
