# The command, from the bottom up. Each folder is a library that uses only those before it.
find_package(Boost REQUIRED COMPONENTS program_options)
find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)

add_subdirectory(system)
add_subdirectory(config)
add_subdirectory(arms)
add_subdirectory(problems)
add_subdirectory(planners)
add_subdirectory(pictures)
add_subdirectory(harness)
add_subdirectory(command)
