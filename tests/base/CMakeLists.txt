btt_add_test(base
    SOURCES ProofTest.cpp QueryTest.cpp SpaceTest.cpp ValidityTest.cpp
    LIBRARIES btt_test_support)
