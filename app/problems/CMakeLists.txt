find_package(fcl REQUIRED)

# From a configuration to a problem, and from a path to its verdict.
add_library(btt_problems STATIC
    ArmProblem.cpp Bottleneck.cpp Collider.cpp Dubins.cpp Exposure.cpp Files.cpp Judge.cpp Load.cpp
    Loaders.cpp Motions.cpp Problem.cpp RigidBody.cpp Space.cpp Sweep.cpp Tuning.cpp)
btt_configure(btt_problems)
target_link_libraries(btt_problems
    PUBLIC btt_arms btt_config btt::btt btt::ompl
    PRIVATE btt_formats fcl fmt::fmt)
add_subdirectory(maps)
