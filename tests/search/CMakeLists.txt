btt_add_test(search
    SOURCES ProbeTest.cpp SearchTest.cpp
    LIBRARIES btt_test_support)
