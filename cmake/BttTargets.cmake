# What every target of this project has in common.

# Language level, warnings and hidden symbols. Contraction into fused multiply-adds is off, so that
# a seed gives the same path whatever instructions the compiler may use. A parent project that
# names no build type still gets an optimised planner.
function(btt_configure target)
    set_target_properties(${target} PROPERTIES
        C_STANDARD 11 C_STANDARD_REQUIRED ON C_EXTENSIONS OFF
        CXX_STANDARD 17 CXX_STANDARD_REQUIRED ON CXX_EXTENSIONS OFF
        C_VISIBILITY_PRESET hidden CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
        POSITION_INDEPENDENT_CODE ON)
    target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
    target_compile_options(${target} PRIVATE
        -Wall -Wextra -Wpedantic -Wshadow -ffp-contract=off -fno-math-errno
        "$<$<COMPILE_LANGUAGE:C>:-Wconversion;-Wstrict-prototypes;-Wmissing-prototypes;-Wvla>"
        "$<$<CONFIG:>:-O2>"
        "$<$<BOOL:${BTT_WERROR}>:-Werror>")
    set_property(GLOBAL APPEND PROPERTY BTT_TARGETS ${target})
endfunction()

# btt_add_test(NAME SOURCES ... LIBRARIES ...): a GoogleTest program whose tests are labelled NAME.
function(btt_add_test name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
    add_executable(${name}_tests ${arg_SOURCES})
    btt_configure(${name}_tests)
    set_target_properties(${name}_tests PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/tests")
    target_compile_options(${name}_tests PRIVATE -O1)
    target_compile_definitions(${name}_tests PRIVATE BTT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    target_link_libraries(${name}_tests PRIVATE ${arg_LIBRARIES} GTest::gmock GTest::gtest_main)
    gtest_discover_tests(${name}_tests DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
        PROPERTIES LABELS ${name} TIMEOUT 300)
endfunction()
