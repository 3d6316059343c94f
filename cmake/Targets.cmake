# What every target of ours shares.
function(mgu_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    # When it optimises, this version sees an overlap in a correct std::string::insert or operator+.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  # With fmt as headers alone, neither the program nor the installed libraries need a library of it.
  target_compile_definitions(${target} PRIVATE FMT_HEADER_ONLY=1)
  target_link_libraries(${target} PRIVATE $<BUILD_INTERFACE:fmt::fmt-header-only>)
  # With CMAKE_UNITY_BUILD a target is one unit, so its headers are compiled once and small steps are inlined.
  # The folders named by SECOND_UNIT make another, for a second core.
  cmake_parse_arguments(PARSE_ARGV 1 given "" "" SECOND_UNIT)
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  set_source_files_properties(${sources} PROPERTIES UNITY_GROUP first)
  foreach(folder IN LISTS given_SECOND_UNIT)
    file(GLOB_RECURSE sources ${folder}/*.cpp)
    set_source_files_properties(${sources} PROPERTIES UNITY_GROUP second)
  endforeach()
endfunction()

# The library mgu::NAME, from every source below the current folder. Its include/ folder is public.
function(mgu_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(mgu_${name} STATIC ${sources})
  add_library(mgu::${name} ALIAS mgu_${name})
  mgu_configure(mgu_${name} ${ARGN})
  target_include_directories(mgu_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
endfunction()
