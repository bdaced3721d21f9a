# The C library. Its tests link the objects, to reach what the shared library hides.
add_library(btt_objects OBJECT error.c)
btt_configure(btt_objects)
target_include_directories(btt_objects PUBLIC "${PROJECT_SOURCE_DIR}/include" .)
target_compile_definitions(btt_objects PRIVATE
    _POSIX_C_SOURCE=200809L BTT_VERSION="${PROJECT_VERSION}")
target_link_libraries(btt_objects PUBLIC m)

add_library(btt SHARED $<TARGET_OBJECTS:btt_objects>)
add_library(btt::btt ALIAS btt)
set_target_properties(btt PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_include_directories(btt PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>"
    "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")
target_link_libraries(btt PRIVATE m)

add_subdirectory(base)
add_subdirectory(search)
add_subdirectory(improve)
add_subdirectory(planner)
add_subdirectory(maps)
