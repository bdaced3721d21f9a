target_sources(btt_objects PRIVATE
    clearance.c distance.c doors.c flood.c pass.c room.c route.c terrain.c)
