target_sources(btt_problems PRIVATE CostMaps.cpp Curves.cpp Terrain.cpp)
