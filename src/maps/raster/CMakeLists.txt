target_sources(btt_objects PRIVATE
    flood.c terrain.c)
