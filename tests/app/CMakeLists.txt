find_package(nlohmann_json REQUIRED)

add_library(btt_command_test STATIC CommandTest.cpp)
btt_configure(btt_command_test)
add_dependencies(btt_command_test btt_command)
target_include_directories(btt_command_test PUBLIC "${PROJECT_SOURCE_DIR}/tests")
target_compile_options(btt_command_test PRIVATE -O1)
target_compile_definitions(btt_command_test PRIVATE
    BTT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BTT_COMMAND_DIR="$<TARGET_FILE_DIR:btt_command>")
target_link_libraries(btt_command_test PUBLIC GTest::gmock nlohmann_json::nlohmann_json PRIVATE util)

# The benchmark's tests also run ompl_benchmark_statistics and sqlite3.
btt_add_test(app
    SOURCES BenchmarkTest.cpp CheckTest.cpp InputTest.cpp MeshTest.cpp OutputTest.cpp SolveTest.cpp
    LIBRARIES btt_command_test btt_test_locale)
