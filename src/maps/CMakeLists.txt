target_sources(btt_objects PRIVATE
    fleet.c frame.c leader.c map.c pairs.c terrain.c track.c walls.c)
