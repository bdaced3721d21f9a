target_sources(maps_tests PRIVATE CurvesTest.cpp)
