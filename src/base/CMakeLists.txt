target_sources(btt_objects PRIVATE
    chart.c edge.c exposure.c path.c proof.c query.c rate.c sampling.c scanner.c states.c
    validity.c world.c)
