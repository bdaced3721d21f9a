# Runs, logs and compares planners.
add_library(btt_harness STATIC
    Comparison.cpp Harness.cpp Log.cpp Runner.cpp)
btt_configure(btt_harness)
target_link_libraries(btt_harness
    PUBLIC btt_pictures btt_planners
    PRIVATE btt_system fmt::fmt nlohmann_json::nlohmann_json)
