target_sources(btt_objects PRIVATE
    clauses.c coordinate.c escape.c extreme.c fleet.c frame.c free_space.c leader.c obstacles.c pairs.c
    ruler.c track.c traffic.c walls.c)
