# `cpack` packs what Install.cmake lays down, as a tarball and, on Debian, as the packages mgu and libmgu-dev.
set(CPACK_GENERATOR TGZ)
if(EXISTS /etc/debian_version)
  list(APPEND CPACK_GENERATOR DEB)
endif()
set(CPACK_PACKAGE_VENDOR "The mgu authors")
set(CPACK_PACKAGE_CONTACT ${CPACK_PACKAGE_VENDOR})
set(CPACK_PACKAGE_DESCRIPTION
    "Checks the core of OCaml and the textbook lambda calculus, explains each step of
inference and unification, and sets and marks exercises.")
set(CPACK_PACKAGE_FILE_NAME mgu-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
# A source package would sweep up the build folders; `git archive` does that job.
set(CPACK_SOURCE_GENERATOR "")

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME mgu)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION devel)
if(NOT MGU_LINKS_STATICALLY)
  set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
endif()
set(CPACK_DEBIAN_DEV_PACKAGE_NAME libmgu-dev)
set(CPACK_DEBIAN_DEV_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_DEV_DESCRIPTION "The headers and the static C++ libraries for unification and type inference.")
# Until 0.2, the package mgu held these files.
set(CPACK_DEBIAN_DEV_PACKAGE_REPLACES "mgu (<< 0.2)")
set(CPACK_DEBIAN_DEV_PACKAGE_BREAKS "mgu (<< 0.2)")
include(CPack)
