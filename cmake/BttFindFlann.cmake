# Provides flann::headers if FLANN is found, and OMPL was built with it.
option(BTT_USE_FLANN "Offer FLANN's nearest neighbours in the OMPL planner, if it is found" ON)
if(NOT BTT_USE_FLANN)
    return()
endif()

find_path(BTT_FLANN_INCLUDE_DIR flann/flann.hpp)
find_library(BTT_LZ4_LIBRARY lz4) # which FLANN's templates call
get_target_property(ompl_includes ompl::ompl INTERFACE_INCLUDE_DIRECTORIES)
find_file(BTT_OMPL_CONFIG ompl/config.h PATHS ${ompl_includes} NO_DEFAULT_PATH NO_CACHE)
if(BTT_OMPL_CONFIG)
    file(STRINGS "${BTT_OMPL_CONFIG}" ompl_has_flann REGEX "OMPL_HAVE_FLANN 1")
endif()
if(BTT_FLANN_INCLUDE_DIR AND BTT_LZ4_LIBRARY AND ompl_has_flann)
    add_library(flann::headers INTERFACE IMPORTED GLOBAL)
    target_include_directories(flann::headers INTERFACE "${BTT_FLANN_INCLUDE_DIR}")
    target_link_libraries(flann::headers INTERFACE "${BTT_LZ4_LIBRARY}")
endif()
