# The OMPL plugin. It translates states, costs and life cycle for the C library.
add_library(btt_ompl SHARED
    BTT.cpp BottleneckObjective.cpp MonotoneMotionValidator.cpp improvePath.cpp
    Chart.cpp Core.cpp Costs.cpp MapValidity.cpp Parameters.cpp Progress.cpp Query.cpp Sampler.cpp
    Solver.cpp Solutions.cpp Space.cpp Validity.cpp plannerData.cpp)
add_library(btt::ompl ALIAS btt_ompl)
btt_configure(btt_ompl)
set_target_properties(btt_ompl PROPERTIES
    EXPORT_NAME ompl VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
target_compile_features(btt_ompl PUBLIC cxx_std_17)
target_link_libraries(btt_ompl PUBLIC btt::btt ompl::ompl)
