btt_add_test(ompl
    SOURCES Scene.cpp hosts_test.cpp life_cycle_test.cpp objectives_test.cpp queries_test.cpp
        spaces_test.cpp
    LIBRARIES btt::ompl)
