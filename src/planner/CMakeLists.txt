target_sources(btt_objects PRIVATE
    bound.c check.c defaults.c planner.c schedule.c)
