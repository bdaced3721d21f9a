target_sources(maps_tests PRIVATE TerrainTest.cpp)
