target_sources(btt_objects PRIVATE
    balls.c check.c gaps.c map.c model.c portable.c robot.c scene.c self.c)

# Only these two files may use the newer instructions. map.c asks the processor before calling them.
if(CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
    target_sources(btt_objects PRIVATE avx2.c avx512.c)
    set_source_files_properties(avx2.c TARGET_DIRECTORY btt_objects
        PROPERTIES COMPILE_OPTIONS "-mavx2;-mfma")
    set_source_files_properties(avx512.c TARGET_DIRECTORY btt_objects
        PROPERTIES COMPILE_OPTIONS "-mavx512f;-mavx512dq;-mfma")
    set_source_files_properties(map.c TARGET_DIRECTORY btt_objects
        PROPERTIES COMPILE_DEFINITIONS BTT_X86_KERNELS)
endif()
