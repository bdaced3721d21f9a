target_sources(btt_problems PRIVATE CostMaps.cpp Curves.cpp
    MapServer.cpp Occupancy.cpp Rasters.cpp RasterScenes.cpp Terrain.cpp)
