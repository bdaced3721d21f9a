# Readers of text, tables and rasters.
add_library(btt_formats STATIC
    cells.c header.c layout.c number.c source.c span.c table.c text.c)
btt_configure(btt_formats)
target_compile_definitions(btt_formats PRIVATE _POSIX_C_SOURCE=200809L _FILE_OFFSET_BITS=64)
target_link_libraries(btt_formats PRIVATE m)

add_subdirectory(rasters)
