target_sources(btt_objects PRIVATE
    chart.c edge.c exposure.c memo.c path.c proof.c query.c rate.c rehearsal.c sampling.c scanner.c
    states.c validity.c world.c)
