# Provides ompl::ompl, which OMPL itself does only since 1.7.
# No version is asked for, since OMPL 2 rejects a request for 1.5.
find_package(ompl QUIET)
if(NOT ompl_FOUND)
    message(FATAL_ERROR "BTT's OMPL planner needs OMPL 1.5 or later (Debian: libompl-dev). Set "
        "CMAKE_PREFIX_PATH to find it, or BTT_BUILD_OMPL=OFF for the C library alone.")
endif()
find_package(Threads REQUIRED)
if(NOT TARGET ompl::ompl)
    add_library(ompl::ompl INTERFACE IMPORTED GLOBAL)
    # Debian's list names ODE, which a planner does not use.
    list(REMOVE_ITEM OMPL_LIBRARIES ode)
    set_target_properties(ompl::ompl PROPERTIES
        INTERFACE_INCLUDE_DIRECTORIES "${OMPL_INCLUDE_DIRS}"
        INTERFACE_LINK_LIBRARIES "${OMPL_LIBRARIES};Threads::Threads")
endif()
