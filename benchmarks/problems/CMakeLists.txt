find_package(fmt REQUIRED)

add_library(btt_problems STATIC ClearanceProblem.cpp Crossing.cpp Curves.cpp Walls.cpp)
btt_configure(btt_problems)
target_include_directories(btt_problems PUBLIC "${PROJECT_SOURCE_DIR}/benchmarks")
target_link_libraries(btt_problems PUBLIC ompl::ompl PRIVATE fmt::fmt)

add_executable(btt_crossing crossing_main.cpp)
btt_configure(btt_crossing)
target_link_libraries(btt_crossing PRIVATE btt_problems)
