find_package(assimp REQUIRED)
find_package(console_bridge REQUIRED)
find_package(tinyxml2 REQUIRED)
find_package(urdfdom REQUIRED)
find_package(yaml-cpp REQUIRED)

# From a URDF and MoveIt's files to a map. It does without OMPL.
add_library(btt_arms STATIC
    Arm.cpp Mesh.cpp Solid.cpp
    files/Messages.cpp files/Motion.cpp files/Objects.cpp files/Packages.cpp files/PlanningScene.cpp
    files/Read.cpp files/Request.cpp files/Robot.cpp files/Sources.cpp files/Srdf.cpp files/Urdf.cpp
    files/UrdfText.cpp files/Xml.cpp files/Yaml.cpp
    maps/Distance.cpp maps/Geometry.cpp maps/Gjk.cpp maps/Shape.cpp maps/Shells.cpp maps/Solids.cpp
    maps/Spheres.cpp maps/Stance.cpp)
btt_configure(btt_arms)
target_link_libraries(btt_arms
    PUBLIC btt_config btt::btt
    PRIVATE btt_formats assimp::assimp console_bridge::console_bridge fmt::fmt tinyxml2::tinyxml2
        urdfdom::urdfdom_model $<IF:$<TARGET_EXISTS:yaml-cpp::yaml-cpp>,yaml-cpp::yaml-cpp,yaml-cpp>)
