find_package(assimp REQUIRED)

# From a URDF and MoveIt's files to a map. It does without OMPL.
add_library(btt_arms STATIC
    Mesh.cpp)
btt_configure(btt_arms)
target_link_libraries(btt_arms
    PUBLIC btt_config btt::btt
    PRIVATE btt_formats assimp::assimp fmt::fmt)
