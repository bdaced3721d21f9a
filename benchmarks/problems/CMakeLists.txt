find_package(fmt REQUIRED)

add_library(btt_generators STATIC
    ClearanceProblem.cpp Crossing.cpp Curves.cpp Rasters.cpp Walls.cpp)
btt_configure(btt_generators)
target_link_libraries(btt_generators PUBLIC ompl::ompl PRIVATE fmt::fmt)

add_executable(btt_crossing crossing_main.cpp)
btt_configure(btt_crossing)
target_link_libraries(btt_crossing PRIVATE btt_generators)
