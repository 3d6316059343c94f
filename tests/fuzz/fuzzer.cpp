// The entry points for libFuzzer. scripts/fuzz builds and runs them.
#include <cstdlib>

#include "lang/text/stack.hpp"
#include "tests/fuzz/targets.hpp"

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static const char* const target = std::getenv("MGU_FUZZ_TARGET");
  // A new thread for each input would be most of the work, so recursion stays within the main stack.
  constexpr std::uintptr_t room = 6U << 20U;
  mgu::lang::detail::stack_floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - room;
  mgu::fuzz::run_target(target != nullptr ? target : "", {data, size});
  return 0;
}
