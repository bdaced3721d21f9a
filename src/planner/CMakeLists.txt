target_sources(btt_objects PRIVATE
    bound.c check.c claim.c defaults.c planner.c schedule.c)
