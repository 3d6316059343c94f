cmake_minimum_required(VERSION 3.25)
project(mgu VERSION 0.2.0 LANGUAGES CXX DESCRIPTION "A Hindley-Milner type checker that shows its work")

option(MGU_BUILD_PROGRAM "Build the program mgu, beside the libraries" ${PROJECT_IS_TOP_LEVEL})
option(MGU_BUILD_TESTS "Build the tests, which need the program" ${MGU_BUILD_PROGRAM})
option(MGU_INSTALL "Give `cmake --install` our files" ${PROJECT_IS_TOP_LEVEL})
option(MGU_STATIC_RUNTIME "On Linux, link the program as one static file" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release)
endif()

include(cmake/Dependencies.cmake)
include(cmake/Embed.cmake)
include(cmake/Targets.cmake)

add_subdirectory(unify)
add_subdirectory(lang)
add_subdirectory(infer)

if(MGU_BUILD_PROGRAM)
  # Little time is spent in these, so optimising them further would only slow the first build.
  add_compile_options($<$<CONFIG:Release>:-O1>)
  add_subdirectory(teach)
  add_subdirectory(service)
  add_subdirectory(app)
endif()

if(MGU_INSTALL)
  include(cmake/Install.cmake)
  if(PROJECT_IS_TOP_LEVEL)
    include(cmake/Package.cmake)
  endif()
endif()

if(MGU_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
