find_package(Boost REQUIRED COMPONENTS program_options)
find_package(fmt REQUIRED)

# Scenes, timed runs and tables.
add_library(btt_measure STATIC
    Catalogue.cpp Child.cpp Entrants.cpp Figure.cpp Run.cpp Scene.cpp Series.cpp Stopwatch.cpp
    Cells.cpp)
btt_configure(btt_measure)
target_compile_definitions(btt_measure PRIVATE BTT_CFG_DIR="${PROJECT_SOURCE_DIR}/cfg")
target_link_libraries(btt_measure PUBLIC btt_planners btt_system btt_generators fmt::fmt)

add_executable(btt_speed
    main.cpp Options.cpp
    Arms.cpp EqualTime.cpp FixedGraphs.cpp Profile.cpp Proofs.cpp Race.cpp Scaling.cpp)
btt_configure(btt_speed)
target_link_libraries(btt_speed PRIVATE btt_measure Boost::program_options)
