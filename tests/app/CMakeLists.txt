find_package(nlohmann_json REQUIRED)

add_library(btt_command_test STATIC CommandTest.cpp)
btt_configure(btt_command_test)
add_dependencies(btt_command_test btt_command)
target_compile_options(btt_command_test PRIVATE -O1)
target_compile_definitions(btt_command_test PRIVATE
    BTT_SOURCE_DIR="${PROJECT_SOURCE_DIR}" BTT_COMMAND_DIR="$<TARGET_FILE_DIR:btt_command>")
target_link_libraries(btt_command_test PUBLIC GTest::gmock nlohmann_json::nlohmann_json PRIVATE util)

add_subdirectory(arms)
add_subdirectory(command)
add_subdirectory(pictures)
add_subdirectory(planners)
