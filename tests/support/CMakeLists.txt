# Problems written with lambdas, and the oracles that judge the planner on them.
add_library(btt_test_support STATIC Oracles.cpp Task.cpp)
btt_configure(btt_test_support)
target_link_libraries(btt_test_support PUBLIC btt_objects GTest::gmock)
