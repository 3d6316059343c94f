# What `cmake --install` lays down: the libraries with their CMake package, and the program with its manual.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

# mgu::lang has no public header. It is there because the static mgu::infer needs it.
foreach(name unify lang infer)
  set_target_properties(mgu_${name} PROPERTIES EXPORT_NAME ${name})
  install(TARGETS mgu_${name} EXPORT mgu COMPONENT dev INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
endforeach()
install(DIRECTORY unify/include/ infer/include/ TYPE INCLUDE COMPONENT dev)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/mgu)
install(EXPORT mgu NAMESPACE mgu:: FILE mgu-targets.cmake DESTINATION ${package_folder} COMPONENT dev)
configure_file(cmake/mgu-config.cmake.in mgu-config.cmake @ONLY)
write_basic_package_version_file(mgu-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/mgu-config.cmake ${PROJECT_BINARY_DIR}/mgu-config-version.cmake
        DESTINATION ${package_folder} COMPONENT dev)

install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/libmgu-dev RENAME copyright COMPONENT dev)

if(MGU_BUILD_PROGRAM)
  add_custom_command(
    OUTPUT mgu.1 mgu.bash
    COMMAND mgu manual --format man > mgu.1
    COMMAND mgu manual --format bash > mgu.bash
    DEPENDS mgu
    VERBATIM)
  add_custom_target(mgu_manual ALL DEPENDS mgu.1 mgu.bash)

  set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
  install(TARGETS mgu)
  install(FILES LICENSE TYPE DOC RENAME copyright)
  install(FILES ${PROJECT_BINARY_DIR}/mgu.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${PROJECT_BINARY_DIR}/mgu.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
          RENAME mgu)
  install(DIRECTORY docs examples TYPE DOC PATTERN build EXCLUDE)

  # The program holds code of these, and their licences ask that the notice goes with it.
  foreach(package libfmt-dev tao-pegtl-dev libcli11-dev nlohmann-json3-dev libedit-dev libbsd-dev libtinfo6
                  libc6-dev)
    file(REAL_PATH /usr/share/doc/${package}/copyright notice)
    install(FILES ${notice} DESTINATION ${CMAKE_INSTALL_DOCDIR}/notices RENAME ${package} OPTIONAL)
  endforeach()
endif()
