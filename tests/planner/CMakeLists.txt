btt_add_test(planner
    SOURCES ArgumentTest.cpp BatchTest.cpp BoundTest.cpp FailureTest.cpp RunTest.cpp
    LIBRARIES btt_test_support)
# FailureTest.cpp makes allocations fail.
target_link_options(planner_tests PRIVATE LINKER:--wrap=realloc)
