target_sources(btt_objects PRIVATE
    ball.c box_graph.c drawn_graph.c explore.c index.c probe.c search.c tree.c)
