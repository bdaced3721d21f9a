# The package `btt`. It is put together in the build's folder python/, which PYTHONPATH may name.
add_library(btt_python MODULE Callbacks.cpp maps.cpp module.cpp solve.cpp)
btt_configure_extension(btt_python _core)
target_link_libraries(btt_python PRIVATE btt::btt)

file(GLOB files CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}"
    btt/*.py btt/*.pyi btt/py.typed)
foreach(file IN LISTS files)
    file(CREATE_LINK "${CMAKE_CURRENT_SOURCE_DIR}/${file}" "${PROJECT_BINARY_DIR}/python/${file}"
        SYMBOLIC)
endforeach()

# The package has its own copy of the C library. A wheel can hold no links.
install(FILES $<TARGET_FILE:btt> RENAME $<TARGET_SONAME_FILE_NAME:btt> DESTINATION btt
    COMPONENT python EXCLUDE_FROM_ALL)
