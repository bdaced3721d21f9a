target_sources(maps_tests PRIVATE CurvesTest.cpp GroupTest.cpp)
btt_add_test(clauses SOURCES ClausesTest.cpp LIBRARIES btt_objects)
