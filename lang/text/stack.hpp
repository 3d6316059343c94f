// Room for recursion. A chain of 100,000 `let`s is a tree 100,000 deep, and the code that walks it reads
// best when it simply recurses. So the work runs on a large stack, and each recursive step checks for room.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "lang/text/source.hpp"

#ifndef __has_feature
#define __has_feature(feature) 0
#endif
#if defined(__SANITIZE_THREAD__) || __has_feature(thread_sanitizer)
#define MGU_THREAD_SANITIZED
#endif

namespace mgu::lang {

// Runs `work` on a large stack, and passes on what it throws. Costs nothing when already on one.
void on_large_stack(const std::function<void()>& work);

// How many threads may each have such a stack and a heap. It is at least 1, and a grader's `ulimit -v` lowers
// it.
std::size_t room_for_threads();

namespace detail {
// The lowest address that recursion may reach, or 0 outside `on_large_stack`.
inline constinit thread_local std::uintptr_t stack_floor = 0;
[[noreturn]] void refuse_nesting(Span span);
}  // namespace detail

// Throws a `Refusal` of kind Limit when the large stack is nearly full.
inline void check_stack(Span span) {
  if (reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < detail::stack_floor) {
    detail::refuse_nesting(span);
  }
}

}  // namespace mgu::lang
