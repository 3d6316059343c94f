cmake_minimum_required(VERSION 3.25)
project(mgu VERSION 0.1.0 LANGUAGES CXX DESCRIPTION "A Hindley-Milner type checker that shows its work")

option(MGU_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})

include(cmake/Dependencies.cmake)
include(cmake/Embed.cmake)
include(cmake/Targets.cmake)

foreach(folder unify lang infer teach app)
  if(EXISTS ${PROJECT_SOURCE_DIR}/${folder}/CMakeLists.txt)
    add_subdirectory(${folder})
  endif()
endforeach()

if(MGU_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
