# The header, the libraries, and what find_package and pkg-config read. The tree can be moved.
include(CMakePackageConfigHelpers)

set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/rotlib)

install(DIRECTORY csrc/include/ TYPE INCLUDE)
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/rotlib)
install(TARGETS rotlib ${libraries} EXPORT rotlib)
install(EXPORT rotlib NAMESPACE rotlib:: FILE rotlib-targets.cmake DESTINATION ${package_dir})

write_basic_package_version_file(rotlib-config-version.cmake COMPATIBILITY SameMajorVersion)
install(FILES cmake/rotlib-config.cmake ${PROJECT_BINARY_DIR}/rotlib-config-version.cmake
    DESTINATION ${package_dir})

file(RELATIVE_PATH include_from_lib ${CMAKE_INSTALL_FULL_LIBDIR} ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(cmake/rotlib.pc.in rotlib.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/rotlib.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)
