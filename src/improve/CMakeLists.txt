target_sources(btt_objects PRIVATE
    answer.c edit.c lattice.c nudge.c refine.c retime.c shorten.c)
