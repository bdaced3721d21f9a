target_sources(btt_objects PRIVATE custom.c map.c summit.c)
add_subdirectory(arm)
add_subdirectory(curves)
add_subdirectory(raster)
