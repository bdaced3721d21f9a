# The command's readers of arms, as a second extension of the Python package. It needs no OMPL.
if(NOT BTT_BUILD_APP)
    find_package(Boost REQUIRED)
    find_package(fmt REQUIRED)
    add_subdirectory(../config config)
    add_subdirectory(../arms arms)
endif()

add_library(btt_python_readers MODULE readers.cpp)
btt_configure_extension(btt_python_readers _readers)
target_link_libraries(btt_python_readers PRIVATE btt_arms)
