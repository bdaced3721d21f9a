btt_add_test(ompl
    SOURCES EaseTest.cpp ExceptionTest.cpp HostTest.cpp LifeCycleTest.cpp MonotoneTest.cpp
        ObjectiveTest.cpp ParameterTest.cpp ProofTest.cpp QueryTest.cpp Scene.cpp ShortenTest.cpp
        SpaceTest.cpp
        "$<FILTER:$<TARGET_OBJECTS:btt_ompl_objects>,INCLUDE,Chart|Dubins>" # which the library hides
    LIBRARIES btt::ompl)
target_compile_definitions(ompl_tests PRIVATE
    $<TARGET_PROPERTY:btt_ompl_objects,INTERFACE_COMPILE_DEFINITIONS>)
