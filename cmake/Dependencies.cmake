include(FetchContent)

# Uses the installed package if there is one, and otherwise fetches the release `tag`.
macro(mgu_require package repository tag)
  find_package(${package} QUIET)
  if(NOT ${package}_FOUND)
    message(STATUS "${package} is not installed: fetching ${repository} ${tag}")
    FetchContent_Declare(${package} URL https://github.com/${repository}/archive/refs/tags/${tag}.tar.gz
                         DOWNLOAD_EXTRACT_TIMESTAMP OFF SYSTEM)
    FetchContent_MakeAvailable(${package})
  endif()
endmacro()

find_package(Threads REQUIRED)
set(FMT_INSTALL ${MGU_INSTALL})  # a fetched fmt must be installed with the libraries that call it
mgu_require(fmt fmtlib/fmt 9.1.0)
mgu_require(pegtl taocpp/PEGTL 3.2.7)

if(MGU_BUILD_PROGRAM)
  mgu_require(CLI11 CLIUtils/CLI11 v2.1.2)
  mgu_require(nlohmann_json nlohmann/json v3.11.2)
  find_path(MGU_LIBEDIT_HEADERS histedit.h)
  find_library(MGU_LIBEDIT edit)
  if(NOT MGU_LIBEDIT_HEADERS OR NOT MGU_LIBEDIT)
    message(FATAL_ERROR "The program needs libedit (libedit-dev). -DMGU_BUILD_PROGRAM=OFF builds the libraries alone.")
  endif()
endif()

if(MGU_BUILD_TESTS)
  mgu_require(Catch2 catchorg/Catch2 v2.13.10)
  find_package(Python3 3.10 REQUIRED COMPONENTS Interpreter)
endif()
