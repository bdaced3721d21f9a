btt_add_test(ompl
    SOURCES ExceptionTest.cpp HostTest.cpp LifeCycleTest.cpp MonotoneTest.cpp ObjectiveTest.cpp
        ParameterTest.cpp QueryTest.cpp Scene.cpp ShortenTest.cpp SpaceTest.cpp
    LIBRARIES btt::ompl)
