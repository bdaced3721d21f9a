# The benchmark's tests also run ompl_benchmark_statistics and sqlite3.
btt_add_test(command
    SOURCES ArmTest.cpp BenchmarkTest.cpp CheckTest.cpp InputTest.cpp MeshTest.cpp OutputTest.cpp
        SolveTest.cpp
    LIBRARIES btt_command_test btt_test_locale)
