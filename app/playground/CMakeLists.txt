# The checker as WebAssembly, for Emscripten's toolchain. scripts/playground builds it and the page around it.
cmake_minimum_required(VERSION 3.25)
project(mgu_playground LANGUAGES CXX)

# The libraries' own CMakeLists.txt take the project's root from this.
cmake_path(SET PROJECT_SOURCE_DIR NORMALIZE ${CMAKE_CURRENT_SOURCE_DIR}/../..)
include(${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
include(${PROJECT_SOURCE_DIR}/cmake/Targets.cmake)

# The machine's fmt, PEGTL and nlohmann-json serve as headers, but its C library beside them must stay hidden.
set(MGU_HOST_HEADERS /usr/include CACHE PATH "The folder that has fmt/, tao/ and nlohmann/")
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/include)
foreach(library fmt tao nlohmann)
  file(CREATE_LINK ${MGU_HOST_HEADERS}/${library} ${PROJECT_BINARY_DIR}/include/${library} SYMBOLIC)
endforeach()
include_directories(SYSTEM ${PROJECT_BINARY_DIR}/include)
foreach(target fmt::fmt taocpp::pegtl nlohmann_json::nlohmann_json Threads::Threads)
  add_library(${target} INTERFACE IMPORTED)
endforeach()

add_compile_options(-fexceptions -O1 -w)  # the native build judges the warnings
set(CMAKE_UNITY_BUILD ON)
foreach(folder unify lang infer teach service)
  add_subdirectory(${PROJECT_SOURCE_DIR}/${folder} ${folder})
endforeach()

set(sources app/playground/checker.cpp cmake/static_fmt.cpp)
list(TRANSFORM sources PREPEND ${PROJECT_SOURCE_DIR}/)
add_executable(checker ${sources})
mgu_configure(checker)
target_link_libraries(checker PRIVATE mgu::service mgu::teach mgu::infer mgu::lang mgu::unify)
target_link_options(checker PRIVATE -fexceptions -O1 --no-entry
  -sMODULARIZE -sEXPORT_NAME=loadChecker -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sASSERTIONS=0
  -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=512MB -sTOTAL_STACK=1MB
  -sEXPORTED_FUNCTIONS=_answer,_room_for_request -sEXPORTED_RUNTIME_METHODS=UTF8ToString)
