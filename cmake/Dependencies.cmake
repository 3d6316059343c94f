include(FetchContent)

# Uses the installed `package` if its version lies in one of the ranges. Otherwise fetches a release and makes
# `target` from its headers. Its own CMake files never run, so they can neither install anything nor be too old.
macro(mgu_require package target)
  cmake_parse_arguments(wanted "" "FROM;TAG;HEADERS" "VERSIONS" ${ARGN})
  foreach(range IN LISTS wanted_VERSIONS)
    if(NOT TARGET ${target})
      find_package(${package} ${range} QUIET)
    endif()
  endforeach()
  if(NOT TARGET ${target})
    message(STATUS "${package} ${wanted_VERSIONS} is not installed: fetching ${wanted_FROM} ${wanted_TAG}")
    string(TOLOWER mgu_${package} content)
    FetchContent_Declare(${content} URL https://github.com/${wanted_FROM}/archive/refs/tags/${wanted_TAG}.tar.gz
                         DOWNLOAD_EXTRACT_TIMESTAMP OFF SOURCE_SUBDIR headers-only)
    FetchContent_MakeAvailable(${content})
    add_library(${target} INTERFACE IMPORTED)
    target_include_directories(${target} INTERFACE ${${content}_SOURCE_DIR}/${wanted_HEADERS})
  endif()
endmacro()

find_package(Threads REQUIRED)
mgu_require(fmt fmt::fmt-header-only VERSIONS 9...<13 FROM fmtlib/fmt TAG 9.1.0 HEADERS include)
mgu_require(pegtl taocpp::pegtl VERSIONS 3.2...<4 FROM taocpp/PEGTL TAG 3.2.7 HEADERS include)

if(MGU_BUILD_PROGRAM)
  mgu_require(CLI11 CLI11::CLI11 VERSIONS 2.1...<3 FROM CLIUtils/CLI11 TAG v2.1.2 HEADERS include)
  # This package takes no range, and by itself accepts only the same major version.
  mgu_require(nlohmann_json nlohmann_json::nlohmann_json VERSIONS 3.11
              FROM nlohmann/json TAG v3.11.2 HEADERS include)
  find_path(MGU_LIBEDIT_HEADERS histedit.h)
  find_library(MGU_LIBEDIT edit)
  if(NOT MGU_LIBEDIT_HEADERS OR NOT MGU_LIBEDIT)
    message(FATAL_ERROR "The program needs libedit (libedit-dev). -DMGU_BUILD_PROGRAM=OFF builds the libraries alone.")
  endif()
endif()

if(MGU_BUILD_TESTS)
  mgu_require(Catch2 Catch2::Catch2 VERSIONS 2.13...<3 3...<4 FROM catchorg/Catch2 TAG v2.13.10 HEADERS single_include)
  find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
endif()
