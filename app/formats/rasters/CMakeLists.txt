target_sources(btt_formats PRIVATE esri.c heights.c pgm.c raster.c)
