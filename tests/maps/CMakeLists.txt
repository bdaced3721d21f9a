btt_add_test(maps
    SOURCES BoundTest.cpp CostTest.cpp CurvesTest.cpp InputTest.cpp Scenes.cpp TerrainTest.cpp
    LIBRARIES btt::btt)
