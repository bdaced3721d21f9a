target_sources(btt_objects PRIVATE
    escape.c fleet.c frame.c free_space.c leader.c pairs.c track.c walls.c)
