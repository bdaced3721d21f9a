target_sources(btt_objects PRIVATE
    answer.c ball.c bound.c box_graph.c check.c drawn_graph.c edge.c edit.c explore.c index.c
    lattice.c nudge.c path.c planner.c probe.c query.c rate.c refine.c retime.c schedule.c search.c
    shorten.c states.c tree.c world.c)
