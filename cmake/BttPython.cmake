# What Python's extension modules have in common. Python3_EXECUTABLE chooses the interpreter.
find_package(Python3 3.9 REQUIRED COMPONENTS Interpreter Development.Module)
set(PYBIND11_NOPYTHON ON) # its headers will do
find_package(pybind11 2.10 REQUIRED CONFIG)
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/python/btt")

# Makes a MODULE library the extension btt.NAME. Only setup.py installs it.
function(btt_configure_extension target name)
    btt_configure(${target})
    target_link_libraries(${target} PRIVATE pybind11::headers Python3::Module)
    set_target_properties(${target} PROPERTIES
        PREFIX "" OUTPUT_NAME ${name} SUFFIX ".${Python3_SOABI}${CMAKE_SHARED_MODULE_SUFFIX}"
        LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/python/btt"
        INSTALL_RPATH "$ORIGIN" INSTALL_RPATH_USE_LINK_PATH ON)
    # So that its own C library comes before any other on LD_LIBRARY_PATH.
    target_link_options(${target} PRIVATE LINKER:--disable-new-dtags)
    install(TARGETS ${target} LIBRARY DESTINATION btt COMPONENT python EXCLUDE_FROM_ALL)
endfunction()
