find_package(Eigen3 REQUIRED NO_MODULE)
find_package(fmt REQUIRED)

btt_add_test(arms
    SOURCES FilesTest.cpp GeometryTest.cpp Oracle.cpp
    LIBRARIES btt_arms btt_test_locale Eigen3::Eigen fmt::fmt)
set_source_files_properties(Oracle.cpp PROPERTIES COMPILE_OPTIONS -O2)
