# The syntax of a .cfg file.
add_library(btt_config STATIC
    Config.cpp Ini.cpp Setting.cpp)
btt_configure(btt_config)
target_link_libraries(btt_config PRIVATE btt_formats Boost::headers fmt::fmt)
