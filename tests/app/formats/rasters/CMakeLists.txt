if(NOT BTT_BUILD_APP)
    return()
endif()

find_package(PNG REQUIRED)
find_package(TIFF REQUIRED)

btt_add_test(rasters SOURCES RasterTest.cpp LIBRARIES btt_formats_files PNG::PNG TIFF::TIFF)
