find_package(assimp REQUIRED)
find_package(fcl REQUIRED)

# From a configuration to a problem, and from a path to its verdict.
add_library(btt_problems STATIC
    Collider.cpp Files.cpp Judge.cpp Load.cpp Loaders.cpp Mesh.cpp Problem.cpp RigidBody.cpp Space.cpp
    Tuning.cpp)
btt_configure(btt_problems)
target_link_libraries(btt_problems
    PUBLIC btt_config btt::btt btt::ompl
    PRIVATE btt_formats assimp::assimp fcl fmt::fmt)
add_subdirectory(maps)
