add_library(btt_io STATIC
    cells.c esri.c header.c layout.c number.c pgm.c raster.c source.c span.c table.c text.c)
btt_configure(btt_io)
target_include_directories(btt_io PUBLIC "${PROJECT_SOURCE_DIR}/src")
target_compile_definitions(btt_io PRIVATE _POSIX_C_SOURCE=200809L _FILE_OFFSET_BITS=64)
target_link_libraries(btt_io PRIVATE m)
