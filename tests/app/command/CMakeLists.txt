# The benchmark's tests also run ompl_benchmark_statistics and sqlite3.
file(GLOB sources CONFIGURE_DEPENDS *Test.cpp)
btt_add_test(command SOURCES ${sources} LIBRARIES btt_command_test btt_test_locale)
