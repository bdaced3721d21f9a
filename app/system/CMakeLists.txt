# Processes, signals, files and the terminal.
add_library(btt_system STATIC
    Interrupt.cpp Isolate.cpp OutputFile.cpp Table.cpp Terminal.cpp)
btt_configure(btt_system)
target_link_libraries(btt_system PRIVATE fmt::fmt nlohmann_json::nlohmann_json ompl::ompl)
