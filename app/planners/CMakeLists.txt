add_subdirectory(baselines)

# From a problem to a planner that is ready to run.
add_library(btt_planners STATIC
    Parameters.cpp Planners.cpp Rules.cpp Run.cpp Trial.cpp)
btt_configure(btt_planners)
target_link_libraries(btt_planners PUBLIC btt_problems PRIVATE btt_baselines fmt::fmt)
