btt_add_test(core
    SOURCES Task.cpp Oracles.cpp
        ArgumentTest.cpp BoundTest.cpp FailureTest.cpp ProbeTest.cpp QueryTest.cpp RefineTest.cpp
        RunTest.cpp SearchTest.cpp ShortenTest.cpp SpaceTest.cpp
    LIBRARIES btt_objects)
# FailureTest.cpp makes allocations fail.
target_link_options(core_tests PRIVATE LINKER:--wrap=realloc)
