target_sources(maps_tests PRIVATE ClearanceTest.cpp TerrainTest.cpp)
