target_sources(btt_objects PRIVATE frame.c map.c)
add_subdirectory(curves)
add_subdirectory(raster)
