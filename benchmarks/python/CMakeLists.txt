# What speed.py compares the Python package with.
add_library(btt_from_c MODULE from_c.c)
btt_configure(btt_from_c)
set_target_properties(btt_from_c PROPERTIES LIBRARY_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/python")
target_compile_definitions(btt_from_c PRIVATE _POSIX_C_SOURCE=200809L)
target_link_libraries(btt_from_c PRIVATE btt::btt)
