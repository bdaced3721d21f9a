# add_python_test(NAME ARGUMENT...): pytest, on the package in the build folder.
function(add_python_test name)
    add_test(NAME Python.${name} WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}"
        COMMAND Python3::Interpreter -B -m pytest -q -W error -p no:cacheprovider ${ARGN})
    set_tests_properties(Python.${name} PROPERTIES LABELS python TIMEOUT 300
        ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python")
endfunction()

add_python_test(Problems test_maps.py test_solve.py test_input.py)
add_python_test(Interpreter test_interpreter.py)
if(BTT_PYTHON_ARM)
    add_python_test(Arm test_arm.py)
    add_python_test(Manual test_manual.py)
endif()
