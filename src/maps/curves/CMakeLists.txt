target_sources(btt_objects PRIVATE
    escape.c fleet.c free_space.c leader.c pairs.c track.c walls.c)
