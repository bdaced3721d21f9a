# Readers of text, tables, GPS tracks and rasters.
add_library(btt_formats STATIC
    cells.c header.c layout.c names.c number.c sideways.c source.c span.c table.c text.c)
btt_configure(btt_formats)
target_compile_definitions(btt_formats PRIVATE _POSIX_C_SOURCE=200809L _FILE_OFFSET_BITS=64)
target_link_libraries(btt_formats PRIVATE m)

add_subdirectory(rasters)
if(BTT_BUILD_APP OR BTT_FUZZ) # so that the C library's tests need no more libraries
    add_subdirectory(tracks)
endif()
