cmake_minimum_required(VERSION 3.25)
project(embed LANGUAGES CXX)

set(MGU_REPOSITORY "" CACHE STRING "A git URL to build mgu from, instead of using the installed package")
if(MGU_REPOSITORY)
  include(FetchContent)
  FetchContent_Declare(mgu GIT_REPOSITORY ${MGU_REPOSITORY} GIT_TAG main)
  FetchContent_MakeAvailable(mgu)
else()
  find_package(mgu 0.1 REQUIRED)
endif()

add_executable(embed main.cpp)
target_link_libraries(embed PRIVATE mgu::unify mgu::infer)
