# Provides ompl::ompl if OMPL is found, which OMPL itself does only since 1.7.
# No version is asked for, since OMPL 2 rejects a request for 1.5.
if(NOT TARGET ompl::ompl)
    find_package(ompl QUIET)
endif()
if(ompl_FOUND AND NOT TARGET ompl::ompl)
    find_package(Threads REQUIRED)
    add_library(ompl::ompl INTERFACE IMPORTED)
    # Debian's list names ODE, which a planner does not use.
    set(btt_ompl_libraries ${OMPL_LIBRARIES} Threads::Threads)
    list(REMOVE_ITEM btt_ompl_libraries ode)
    set_target_properties(ompl::ompl PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${OMPL_INCLUDE_DIRS}"
        INTERFACE_LINK_LIBRARIES "${btt_ompl_libraries}")
    unset(btt_ompl_libraries)
endif()
