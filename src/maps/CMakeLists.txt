target_sources(btt_objects PRIVATE
    escape.c fleet.c flood.c frame.c free_space.c leader.c map.c pairs.c terrain.c track.c walls.c)
