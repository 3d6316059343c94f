add_library(fuzz_targets STATIC targets.cpp lsp.cpp)
mgu_configure(fuzz_targets)
target_link_libraries(fuzz_targets PUBLIC ${service_uses})

add_executable(fuzz_replay replay.cpp)
mgu_configure(fuzz_replay)
target_link_libraries(fuzz_replay PRIVATE fuzz_targets mgu_catch)
target_compile_definitions(fuzz_replay PRIVATE MGU_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
add_test(NAME fuzz/replay COMMAND fuzz_replay)

# Links only under the preset `fuzz`.
add_executable(fuzzer EXCLUDE_FROM_ALL fuzzer.cpp)
mgu_configure(fuzzer)
target_link_libraries(fuzzer PRIVATE fuzz_targets)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
