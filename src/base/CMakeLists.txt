target_sources(btt_objects PRIVATE
    edge.c path.c query.c rate.c states.c world.c)
