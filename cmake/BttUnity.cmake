# With BTT_UNITY, a target's C++ files in one folder are compiled as one, so that OMPL's and
# GoogleTest's headers are read once. Names local to a file must then differ within its folder.
# The C files are quick to compile, and stay apart.
get_property(targets GLOBAL PROPERTY BTT_TARGETS)
foreach(target IN LISTS targets)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP
        UNITY_BUILD_CODE_BEFORE_INCLUDE "/* NOLINTNEXTLINE(bugprone-suspicious-include) */")
    # GCC takes an included file for a header, where an anonymous namespace would be a mistake.
    target_compile_options(${target} PRIVATE
        "$<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>")

    get_target_property(home ${target} SOURCE_DIR)
    get_target_property(sources ${target} SOURCES)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY "${home}")
        cmake_path(GET source PARENT_PATH folder)
        cmake_path(GET folder FILENAME folder)
        # Clang's analyser looks into the included files only if the unit's name has this word.
        set_source_files_properties("${source}" TARGET_DIRECTORY ${target}
            PROPERTIES UNITY_GROUP UnifiedSource_${folder})
    endforeach()
endforeach()
