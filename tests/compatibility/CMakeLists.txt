find_package(Python3 REQUIRED COMPONENTS Interpreter)

# A program that sees only the frozen headers, and runs with today's libraries.
function(add_released_program name source)
    add_executable(${name} ${source})
    btt_configure(${name})
    set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_include_directories(${name} BEFORE PRIVATE 1.0/include)
    target_link_libraries(${name} PRIVATE ${ARGN})
endfunction()

# A case of promises.py, which finds what it needs in the build folder.
function(add_promise name)
    add_test(NAME Release1.${name} COMMAND Python3::Interpreter -B
        "${CMAKE_CURRENT_SOURCE_DIR}/promises.py" ${name})
    set_tests_properties(Release1.${name} PROPERTIES LABELS compatibility ENVIRONMENT
        "BTT_LIB=$<TARGET_FILE_DIR:btt>;BTT_BIN=${CMAKE_RUNTIME_OUTPUT_DIRECTORY}")
endfunction()

add_released_program(released_c program.c btt::btt m)
add_test(NAME Release1.CProgram COMMAND released_c)
add_released_program(released_layout layout.c)
add_executable(present_layout layout.c)
btt_configure(present_layout)
set_target_properties(present_layout PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
target_link_libraries(present_layout PRIVATE btt::btt)
add_promise(Library)

if(BTT_BUILD_OMPL)
    add_released_program(released_cpp program.cpp btt::ompl)
    add_test(NAME Release1.OmplProgram COMMAND released_cpp)
    add_released_program(released_classes classes.cpp btt::ompl)
    add_executable(present_classes classes.cpp)
    btt_configure(present_classes)
    set_target_properties(present_classes PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
    target_link_libraries(present_classes PRIVATE btt::ompl)
    add_promise(Plugin)
endif()
if(BTT_BUILD_APP)
    add_promise(Command)
endif()
