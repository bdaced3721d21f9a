target_sources(btt_objects PRIVATE
    ball.c box_graph.c drawn_graph.c explore.c index.c probe.c search.c tree.c)
target_sources(btt_objects PRIVATE block.c kd_tree.c vantage_tree.c) # behind index.c
