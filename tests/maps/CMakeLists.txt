btt_add_test(maps SOURCES BoundTest.cpp CostTest.cpp InputTest.cpp Scenes.cpp LIBRARIES btt::btt)
add_subdirectory(arm)
add_subdirectory(curves)
add_subdirectory(raster)
