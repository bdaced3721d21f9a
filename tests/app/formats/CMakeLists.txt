add_library(btt_formats_files STATIC Files.cpp)
btt_configure(btt_formats_files)
target_link_libraries(btt_formats_files PUBLIC btt_formats)

btt_add_test(formats
    SOURCES NumberTest.cpp TableTest.cpp TextTest.cpp
    LIBRARIES btt_formats_files btt_test_locale)

# Few systems have a locale with decimal commas, but many have the sources to make one.
add_library(btt_test_locale INTERFACE)
find_program(BTT_LOCALEDEF localedef)
if(BTT_LOCALEDEF AND EXISTS /usr/share/i18n/locales/de_DE)
    set(locale "${CMAKE_CURRENT_BINARY_DIR}/de_DE")
    add_custom_command(OUTPUT "${locale}/LC_NUMERIC" VERBATIM
        COMMAND "${BTT_LOCALEDEF}" -i de_DE -f ISO-8859-1 "${locale}")
    target_sources(btt_test_locale PRIVATE "${locale}/LC_NUMERIC")
    target_compile_definitions(btt_test_locale INTERFACE
        BTT_LOCALE_DIR="${CMAKE_CURRENT_BINARY_DIR}")
endif()

add_subdirectory(rasters)

option(BTT_FUZZ "Build the readers' libFuzzer targets, with ASan and UBSan (clang only)" OFF)
if(BTT_FUZZ)
    if(NOT CMAKE_C_COMPILER_ID MATCHES Clang OR NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
        message(FATAL_ERROR "BTT_FUZZ needs clang: configure with CC=clang CXX=clang++")
    endif()
    set(sanitizers -fsanitize=address,undefined -fno-sanitize-recover=all)
    target_compile_options(btt_formats PUBLIC -g ${sanitizers} PRIVATE -fsanitize=fuzzer-no-link)
    target_link_options(btt_formats PUBLIC ${sanitizers})
    foreach(reader raster table text track)
        add_executable(fuzz_${reader} fuzz/${reader}.cpp)
        btt_configure(fuzz_${reader})
        target_link_libraries(fuzz_${reader} PRIVATE btt_formats_files -fsanitize=fuzzer)
    endforeach()
endif()
