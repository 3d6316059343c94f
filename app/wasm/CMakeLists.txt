# mgu as WebAssembly, for Emscripten's toolchain: checker.js for the playground, and program.js for Node.
# The two share the libraries. scripts/wasm builds them, and then the page and the packages around them.
cmake_minimum_required(VERSION 3.25)
file(STRINGS ${CMAKE_CURRENT_SOURCE_DIR}/../../CMakeLists.txt project_line REGEX "^project\\(")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" version "${project_line}")
project(mgu_wasm VERSION ${version} LANGUAGES CXX)
file(WRITE ${PROJECT_BINARY_DIR}/version ${PROJECT_VERSION})

# The libraries' own CMakeLists.txt take the project's root from this.
cmake_path(SET PROJECT_SOURCE_DIR NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)
include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/Targets.cmake)

# The machine's libraries serve as headers, but its C library beside them must stay hidden.
set(MGU_HOST_HEADERS /usr/include CACHE PATH "The folder that has fmt/, tao/, nlohmann/ and CLI/")
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
foreach(library fmt tao nlohmann CLI)
  file(CREATE_LINK ${MGU_HOST_HEADERS}/${library} ${PROJECT_BINARY_DIR}/include/${library} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/include)
foreach(target fmt::fmt-header-only taocpp::pegtl nlohmann_json::nlohmann_json Threads::Threads)
  add_library(${target} INTERFACE IMPORTED)
endforeach()

set(MGU_OPTIMISATION -O1 CACHE STRING "-O0 builds soonest, and -O2 runs fastest")
add_compile_options(-fexceptions ${MGU_OPTIMISATION} -DNDEBUG -w)  # the native build judges the warnings
set(CMAKE_UNITY_BUILD ON)
foreach(folder unify lang infer teach service)
  add_subdirectory(${PROJECT_SOURCE_DIR}/${folder} ${folder})
endforeach()

function(mgu_wasm_program name)
  file(GLOB sources CONFIGURE_DEPENDS ${ARGN})
  add_executable(${name} ${sources})
  mgu_configure(${name})
  target_link_libraries(${name} PRIVATE mgu::service mgu::teach mgu::infer mgu::lang mgu::unify)
  target_link_options(${name} PRIVATE -fexceptions ${MGU_OPTIMISATION}
    -sMODULARIZE -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0 -sALLOW_MEMORY_GROWTH)
endfunction()

# Newer releases export HEAPU8 only on request. Older ones always do, and warn of the request.
set(checker_exports UTF8ToString)
if(EMSCRIPTEN_VERSION VERSION_GREATER_EQUAL 4)
  string(APPEND checker_exports ,HEAPU8)
endif()
cmake_path(GET CMAKE_CURRENT_SOURCE_DIR PARENT_PATH app)
mgu_wasm_program(checker ${app}/playground/*.cpp)
target_link_options(checker PRIVATE --no-entry -sEXPORT_NAME=loadChecker -sENVIRONMENT=worker -sFILESYSTEM=0
  -sMAXIMUM_MEMORY=512MB -sTOTAL_STACK=1MB
  -sEXPORTED_FUNCTIONS=_answer,_room_for_request -sEXPORTED_RUNTIME_METHODS=${checker_exports})

# node/terminal_lines.cpp stands in for repl/terminal_lines.cpp, which needs libedit.
mgu_wasm_program(program ${app}/main.cpp ${app}/cli/*.cpp ${app}/commands/*.cpp
  ${app}/repl/repl.cpp ${app}/repl/piped_lines.cpp ${app}/node/terminal_lines.cpp)
target_compile_definitions(program PRIVATE MGU_VERSION="${PROJECT_VERSION}")
target_link_options(program PRIVATE -sENVIRONMENT=node -sNODERAWFS -sINVOKE_RUN=0
  -sNODEJS_CATCH_EXIT=0 -sNODEJS_CATCH_REJECTION=0
  -sMAXIMUM_MEMORY=2GB -sINITIAL_MEMORY=48MB -sTOTAL_STACK=32MB -sEXPORTED_RUNTIME_METHODS=callMain,ENV,FS)
