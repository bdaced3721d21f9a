find_package(nlohmann_json REQUIRED)
find_package(tinyxml2 REQUIRED)

# Debian's GeographicLib has no package file for CMake, and before 2.0 it had another name.
find_path(BTT_GEOGRAPHICLIB_INCLUDE_DIR GeographicLib/Gnomonic.hpp REQUIRED)
find_library(BTT_GEOGRAPHICLIB_LIBRARY NAMES GeographicLib Geographic REQUIRED)

target_sources(btt_formats PRIVATE
    Align.cpp Foreign.cpp GeoJson.cpp Gpx.cpp Projection.cpp Read.cpp Survey.cpp)
target_include_directories(btt_formats SYSTEM PRIVATE "${BTT_GEOGRAPHICLIB_INCLUDE_DIR}")
target_link_libraries(btt_formats PRIVATE
    "${BTT_GEOGRAPHICLIB_LIBRARY}" nlohmann_json::nlohmann_json tinyxml2::tinyxml2)
