#include "lang/stack.hpp"

#ifdef __EMSCRIPTEN__
#include <emscripten/stack.h>
#else
#include <pthread.h>
#endif

#include <algorithm>
#include <exception>

#include "lang/diagnostic.hpp"

namespace mgu::lang {
namespace {

// Left below the floor, for the calls between two checks and for throwing the refusal.
constexpr std::size_t margin = std::size_t{256} << 10U;

struct Job {
  const std::function<void()>& work;
  std::size_t room = 0;
  std::exception_ptr failure{};
};

void* run(void* argument) {
  Job& job = *static_cast<Job*>(argument);
  detail::stack_floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - job.room;
  try {
    job.work();
  } catch (...) {
    job.failure = std::current_exception();
  }
  detail::stack_floor = 0;
  return nullptr;
}

#ifdef __EMSCRIPTEN__

void start(Job& job) {
  const std::size_t free = emscripten_stack_get_current() - emscripten_stack_get_end();
  job.room = free - std::min(margin, free / 2);
  run(&job);
}

#else

#ifdef __has_feature
#if __has_feature(address_sanitizer)
#define MGU_LARGE_FRAMES
#endif
#endif
#if defined(MGU_LARGE_FRAMES) || defined(__SANITIZE_ADDRESS__) || !defined(__OPTIMIZE__)
constexpr std::size_t largest_stack = std::size_t{1024} << 20U;
#else
constexpr std::size_t largest_stack = std::size_t{256} << 20U;
#endif
constexpr std::size_t smallest_stack = std::size_t{4} << 20U;

bool run_on_thread(Job& job, std::size_t size) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  job.room = size - margin - size / 128;  // thread-local storage comes out of the stack too
  pthread_t thread{};
  const bool started = pthread_attr_setstacksize(&attributes, size) == 0 &&
                       pthread_create(&thread, &attributes, run, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

void start(Job& job) {
  for (std::size_t size = largest_stack; size >= smallest_stack; size /= 2) {
    if (run_on_thread(job, size)) return;
  }
  job.room = margin;  // no thread is to be had, and any stack has this much
  run(&job);
}

#endif

}  // namespace

void on_large_stack(const std::function<void()>& work) {
  if (detail::stack_floor != 0) {
    work();
    return;
  }
  Job job{work};
  start(job);
  if (job.failure) std::rethrow_exception(job.failure);
}

void detail::refuse_nesting(Span span) {
  throw Refusal(DiagnosticKind::Limit, span, "this is nested too deeply: it is past mgu's limit on nesting");
}

}  // namespace mgu::lang
