# Tests spend their time in the libraries, so optimising their own code would only slow the build.
add_compile_options(-O0)

add_library(mgu_catch INTERFACE)
if(Catch2_VERSION VERSION_GREATER_EQUAL 3)
  target_compile_definitions(mgu_catch INTERFACE MGU_CATCH_MAJOR=3)
  target_link_libraries(mgu_catch INTERFACE Catch2::Catch2WithMain)
else()
  add_library(mgu_catch_main STATIC catch_main.cpp)
  target_compile_features(mgu_catch_main PRIVATE cxx_std_20)
  target_link_libraries(mgu_catch_main PUBLIC Catch2::Catch2)
  target_compile_definitions(mgu_catch INTERFACE MGU_CATCH_MAJOR=2)
  target_link_libraries(mgu_catch INTERFACE mgu_catch_main)
endif()

# A folder's tests may use its own library and those that it builds on.
set(unify_uses mgu::unify)
set(lang_uses mgu::lang)
set(infer_uses mgu::infer mgu::lang mgu::unify)
set(teach_uses mgu::teach ${infer_uses})
set(service_uses mgu::service ${teach_uses} nlohmann_json::nlohmann_json)
foreach(area unify lang infer teach service)
  file(GLOB sources CONFIGURE_DEPENDS ${area}/*.cpp)
  if(sources)
    add_executable(${area}_tests ${sources})
    mgu_configure(${area}_tests)
    target_link_libraries(${area}_tests PRIVATE ${${area}_uses} mgu_catch taocpp::pegtl Threads::Threads)
    target_compile_definitions(${area}_tests PRIVATE MGU_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    add_test(NAME ${area} COMMAND ${area}_tests WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  endif()
endforeach()

# A test that is a Python script, run from the project's root.
function(mgu_script_test name script)
  add_test(NAME ${name} COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/${script} ${ARGN}
           WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
endfunction()
set(program --mgu $<TARGET_FILE:mgu>)

file(GLOB case_files CONFIGURE_DEPENDS cases/*.txt)
foreach(file IN LISTS case_files)
  cmake_path(GET file STEM name)
  mgu_script_test(cases/${name} runners/cases.py ${program} ${file})
endforeach()

mgu_script_test(files runners/files.py ${program})
mgu_script_test(docs runners/docs.py ${program})
mgu_script_test(repl repl/terminal.py ${program})
mgu_script_test(released runners/released.py ${program})
file(GLOB programs CONFIGURE_DEPENDS oracle/programs/*.ml)
mgu_script_test(unknown oracle/unknown.py ${program} ${programs} tests/oracle/labels.txt tests/oracle/forms.txt)

# These ask the real compiler, which must be OCaml 4.13.
mgu_script_test(ocaml/prelude oracle/prelude.py ${program})
mgu_script_test(ocaml/debian oracle/debian.py ${program})
mgu_script_test(ocaml/programs oracle/compare.py ${program} ${programs} tests/oracle/corners.txt tests/oracle/modules.txt)
mgu_script_test(ocaml/expressions oracle/compare.py ${program} tests/oracle/labels.txt tests/oracle/forms.txt)
mgu_script_test(recovery oracle/recovery.py ${program})
mgu_script_test(ocaml/generated oracle/compare.py ${program})

# The longest tests start first, so that no core waits at the end.
set_tests_properties(ocaml/generated teach PROPERTIES COST 100)

add_subdirectory(fuzz)

# Run by scripts/bench. It is built with the tests so that it keeps compiling.
find_package(benchmark QUIET)
if(benchmark_FOUND)
  add_executable(phases bench/phases.cpp)
  mgu_configure(phases)
  target_link_libraries(phases PRIVATE ${infer_uses} benchmark::benchmark)
  target_compile_definitions(phases PRIVATE MGU_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endif()

# Feeds scripts/ranking/fit.py. It is built with the tests so that it keeps compiling.
add_executable(ranking_features ${PROJECT_SOURCE_DIR}/scripts/ranking/features.cpp)
mgu_configure(ranking_features)
target_link_libraries(ranking_features PRIVATE ${infer_uses})
