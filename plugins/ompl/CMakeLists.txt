# The OMPL plugin. It translates states, costs and life cycle for the C library.
# The benchmark of neighbours links the objects, to reach what the shared library hides.
add_library(btt_ompl_objects OBJECT
    BTT.cpp BottleneckObjective.cpp MonotoneMotionValidator.cpp improvePath.cpp
    Chart.cpp Core.cpp Costs.cpp Dubins.cpp MapValidity.cpp Neighbours.cpp Parameters.cpp Query.cpp
    Solver.cpp Solutions.cpp Space.cpp Validity.cpp plannerData.cpp)
btt_configure(btt_ompl_objects)
target_link_libraries(btt_ompl_objects PUBLIC btt::btt ompl::ompl)

add_library(btt_ompl SHARED $<TARGET_OBJECTS:btt_ompl_objects>)
add_library(btt::ompl ALIAS btt_ompl)
set_target_properties(btt_ompl PROPERTIES
    EXPORT_NAME ompl VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(btt_ompl PUBLIC cxx_std_17)
target_link_libraries(btt_ompl PUBLIC btt::btt ompl::ompl)

include(BttFindFlann)
if(TARGET flann::headers)
    target_sources(btt_ompl_objects PRIVATE Flann.cpp)
    target_compile_definitions(btt_ompl_objects PUBLIC BTT_HAVE_FLANN)
    target_link_libraries(btt_ompl_objects PUBLIC flann::headers)
    target_link_libraries(btt_ompl PRIVATE flann::headers)
endif()

# The tests link the objects of these two.
set_source_files_properties(Chart.cpp Dubins.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
