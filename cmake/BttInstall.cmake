# What `cmake --install` and CPack deliver. The installed tree can be moved as a whole.
include(CMakePackageConfigHelpers)

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/btt")
file(RELATIVE_PATH include_from_lib
    "${CMAKE_INSTALL_FULL_LIBDIR}" "${CMAKE_INSTALL_FULL_INCLUDEDIR}")
file(RELATIVE_PATH lib_from_bin "${CMAKE_INSTALL_FULL_BINDIR}" "${CMAKE_INSTALL_FULL_LIBDIR}")

install(TARGETS btt EXPORT bttTargets)
install(EXPORT bttTargets NAMESPACE btt:: DESTINATION "${package_dir}")
install(DIRECTORY include/btt TYPE INCLUDE PATTERN ompl EXCLUDE)
install(FILES LICENSE README.md TYPE DOC)

configure_package_config_file(cmake/bttConfig.cmake.in package/bttConfig.cmake
    INSTALL_DESTINATION "${package_dir}")
write_basic_package_version_file(package/bttConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
configure_file(cmake/btt.pc.in package/btt.pc @ONLY)
install(FILES "${PROJECT_BINARY_DIR}/package/bttConfig.cmake"
    "${PROJECT_BINARY_DIR}/package/bttConfigVersion.cmake" DESTINATION "${package_dir}")
install(FILES "${PROJECT_BINARY_DIR}/package/btt.pc"
    DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")

if(BTT_BUILD_OMPL)
    set_target_properties(btt_ompl PROPERTIES
        INSTALL_RPATH "$ORIGIN" INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS btt_ompl EXPORT bttOmplTargets)
    install(EXPORT bttOmplTargets NAMESPACE btt:: DESTINATION "${package_dir}")
    install(FILES cmake/BttFindOmpl.cmake DESTINATION "${package_dir}")
    install(DIRECTORY include/btt/ompl DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}/btt")
endif()

if(BTT_BUILD_APP)
    set_target_properties(btt_command PROPERTIES
        INSTALL_RPATH "$ORIGIN/${lib_from_bin}" INSTALL_RPATH_USE_LINK_PATH ON)
    install(TARGETS btt_command)
    # Benchmarks write their logs and reports beside the configurations, unless told otherwise.
    install(DIRECTORY cfg DESTINATION "${CMAKE_INSTALL_DATADIR}/btt"
        PATTERN "*.log" EXCLUDE PATTERN "*.html" EXCLUDE)
endif()

if(PROJECT_IS_TOP_LEVEL)
    install(DIRECTORY docs examples TYPE DOC PATTERN __pycache__ EXCLUDE)
    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "The BTT contributors" CACHE STRING "The package's maintainer")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION science)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    if(BTT_BUILD_OMPL)
        # What it takes to compile against btt::ompl. Debian's libompl-dev omits the last three.
        string(JOIN ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS libompl-dev libeigen3-dev
            libboost-filesystem-dev libboost-serialization-dev libboost-system-dev)
    endif()
    include(CPack)
endif()
