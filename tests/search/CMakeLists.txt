btt_add_test(search
    SOURCES ProbeTest.cpp SearchTest.cpp
    LIBRARIES btt_test_support)
target_sources(search_tests PRIVATE IndexTest.cpp)
