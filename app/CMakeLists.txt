mgu_find_program_dependencies()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(mgu ${sources})
mgu_configure(mgu)
mgu_link_libraries(mgu)
target_link_libraries(mgu PRIVATE CLI11::CLI11 nlohmann_json::nlohmann_json Threads::Threads)
set_target_properties(mgu PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
set_source_files_properties(command_line.cpp PROPERTIES COMPILE_DEFINITIONS MGU_VERSION="${PROJECT_VERSION}")
