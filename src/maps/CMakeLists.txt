target_sources(btt_objects PRIVATE map.c)
add_subdirectory(curves)
add_subdirectory(raster)
