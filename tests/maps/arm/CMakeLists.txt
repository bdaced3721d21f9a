# These link the objects, to try every kernel that the processor can run.
btt_add_test(arm SOURCES ArmInputTest.cpp ArmTest.cpp Rig.cpp LIBRARIES btt_objects)
