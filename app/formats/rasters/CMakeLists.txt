if(NOT BTT_BUILD_APP AND NOT BTT_FUZZ)
    return() # so that the C library's tests need no more libraries
endif()

find_package(PNG REQUIRED)
find_package(TIFF 4.1 REQUIRED)

target_sources(btt_formats PRIVATE
    esri.c foreign.c geotags.c marker.c movingai.c pgm.c png.c raster.c size.c tiff.c)
target_link_libraries(btt_formats PRIVATE PNG::PNG TIFF::TIFF)
