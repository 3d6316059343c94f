# What every target of ours shares.
function(mgu_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR})
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow)
  if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12")
    # When it optimises, this version sees an overlap in a correct std::string::insert or operator+.
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  target_link_libraries(${target} PRIVATE fmt::fmt)
  # With CMAKE_UNITY_BUILD, each of a library's folders is one unit, with all below it. That halves the build,
  # and lets small steps be inlined.
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source OUTPUT_VARIABLE folder)
    cmake_path(RELATIVE_PATH folder)
    cmake_path(GET folder PARENT_PATH folder)
    string(REGEX REPLACE "/.*" "" folder "${folder}")
    string(MAKE_C_IDENTIFIER "${target}_${folder}" folder)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP "${folder}")
  endforeach()
endfunction()

# The library mgu::NAME, from every source below the current folder. Its include/ folder is public.
function(mgu_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
  add_library(mgu_${name} STATIC ${sources})
  add_library(mgu::${name} ALIAS mgu_${name})
  mgu_configure(mgu_${name})
  target_include_directories(mgu_${name} PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
endfunction()

# Loading the shared C++ runtime takes longer than checking a small file. A shared fmt would load it all the
# same, so the program gets its own copy of fmt's compiled part, and the linker drops the unused library.
function(mgu_link_runtime_statically target)
  get_target_property(fmt_kind fmt::fmt TYPE)
  if(fmt_kind STREQUAL SHARED_LIBRARY AND fmt_VERSION MATCHES "^9")
    target_sources(${target} PRIVATE ${PROJECT_SOURCE_DIR}/cmake/static_fmt.cpp)
  elseif(fmt_kind STREQUAL SHARED_LIBRARY)
    return()
  endif()
  if(LINUX)
    target_link_options(${target} PRIVATE -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)
  endif()
endfunction()
