add_executable(btt_command
    Arguments.cpp Benchmark.cpp Check.cpp Job.cpp ListPlanners.cpp PlanFiles.cpp Solve.cpp
    Summary.cpp main.cpp)
btt_configure(btt_command)
set_target_properties(btt_command PROPERTIES OUTPUT_NAME btt)
target_link_libraries(btt_command
    PRIVATE btt_harness btt_system Boost::program_options fmt::fmt nlohmann_json::nlohmann_json)
