target_sources(btt_objects PRIVATE
    aim.c answer.c band.c chain.c descent.c ease.c edit.c lattice.c newton.c nudge.c refine.c
    retime.c shorten.c)
