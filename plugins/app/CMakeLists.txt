find_package(assimp REQUIRED)
find_package(Boost REQUIRED COMPONENTS program_options)
find_package(fcl REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

# From a .cfg file to a planner that is ready to run, and from a path to its verdict.
add_library(btt_app STATIC
    config/Config.cpp config/Ini.cpp config/Setting.cpp
    problem/Collider.cpp problem/Curves.cpp problem/Files.cpp problem/Judge.cpp problem/Mesh.cpp
    problem/Problem.cpp problem/RigidBody.cpp problem/Space.cpp problem/Terrain.cpp
    problem/Tuning.cpp
    planning/Parameters.cpp planning/Planners.cpp planning/Rules.cpp planning/Run.cpp
    planning/Trial.cpp)
btt_configure(btt_app)
target_include_directories(btt_app PUBLIC "${PROJECT_SOURCE_DIR}/plugins")
target_link_libraries(btt_app
    PUBLIC btt::btt btt::ompl
    PRIVATE btt_baselines btt_io assimp::assimp Boost::headers fcl fmt::fmt)

add_subdirectory(pictures)

add_executable(btt_command
    benchmark/Comparison.cpp benchmark/Harness.cpp benchmark/Log.cpp benchmark/Runner.cpp
    command/Arguments.cpp command/Benchmark.cpp command/Check.cpp command/Job.cpp
    command/ListPlanners.cpp command/PlanFiles.cpp command/Solve.cpp command/Summary.cpp
    command/main.cpp
    system/Interrupt.cpp system/Isolate.cpp system/OutputFile.cpp system/Terminal.cpp)
btt_configure(btt_command)
set_target_properties(btt_command PROPERTIES OUTPUT_NAME btt)
target_link_libraries(btt_command
    PRIVATE btt_app btt_pictures Boost::program_options fmt::fmt nlohmann_json::nlohmann_json)
