#include "lang/text/stack.hpp"

#if defined(__SANITIZE_ADDRESS__) || __has_feature(address_sanitizer) || defined(MGU_THREAD_SANITIZED)
#define MGU_SANITIZED
#endif

#ifdef __EMSCRIPTEN__
#include <emscripten/stack.h>
#elif defined(__GLIBC__) && !defined(MGU_SANITIZED)
#define MGU_SWITCHES_STACKS
#include <sys/mman.h>
#include <ucontext.h>
#else
#include <pthread.h>
#endif

#include <sys/resource.h>

#include <algorithm>
#include <exception>
#include <limits>

#include "lang/text/diagnostic.hpp"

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

#ifdef MGU_THREAD_SANITIZED
// ThreadSanitizer keeps a list of the open calls, and crashes when that is full.
constexpr std::size_t largest_stack = std::size_t{16} << 20U;
#elif defined(MGU_SANITIZED) || !defined(__OPTIMIZE__)
constexpr std::size_t largest_stack = std::size_t{1024} << 20U;
#else
constexpr std::size_t largest_stack = std::size_t{256} << 20U;
#endif
constexpr std::size_t smallest_stack = std::size_t{4} << 20U;

std::size_t address_space() {
  rlimit limit{};
  constexpr std::size_t all = std::numeric_limits<std::size_t>::max();
  return getrlimit(RLIMIT_AS, &limit) == 0 && limit.rlim_cur < all ? static_cast<std::size_t>(limit.rlim_cur)
                                                                   : all;
}

#ifdef MGU_SWITCHES_STACKS

thread_local Job* starting = nullptr;  // makecontext can pass no pointer

bool run_on(Job& job, void* stack, std::size_t size) {
  ucontext_t caller{};
  ucontext_t callee{};
  if (getcontext(&callee) != 0) return false;
  callee.uc_stack.ss_sp = stack;
  callee.uc_stack.ss_size = size;
  callee.uc_link = &caller;
  starting = &job;
  makecontext(
      &callee, +[] { run(starting); }, 0);
  return swapcontext(&caller, &callee) == 0;
}

// Starting a thread would take as long as checking a small file, so this thread moves to the new stack.
bool run_on_new_stack(Job& job, std::size_t size) {
  void* const stack = mmap(nullptr, size, PROT_READ | PROT_WRITE,
                           MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK | MAP_NORESERVE, -1, 0);
  if (stack == MAP_FAILED) return false;
  // The guard keeps an unchecked overflow from reaching other memory.
  const bool is_guarded = mprotect(stack, margin / 4, PROT_NONE) == 0;
  const bool started = is_guarded && run_on(job, stack, size);
  munmap(stack, size);
  return started;
}

#else

// The portable way, and the one that the sanitizers can follow.
bool run_on_new_stack(Job& job, std::size_t size) {
  pthread_attr_t attributes;
  if (pthread_attr_init(&attributes) != 0) return false;
  pthread_t thread{};
  const bool started = pthread_attr_setstacksize(&attributes, size) == 0 &&
                       pthread_create(&thread, &attributes, run, &job) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

#endif

void start(Job& job) {
  const std::size_t affordable = address_space() / 2;  // the rest is for the heap
  for (std::size_t size = largest_stack; size >= smallest_stack; size /= 2) {
    if (size > affordable) continue;
    job.room = size - margin - size / 128;  // a thread's own storage comes out of its stack too
    if (run_on_new_stack(job, size)) return;
  }
  job.room = margin;  // no new stack is to be had, and any stack has this much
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

std::size_t room_for_threads() {
#ifdef __EMSCRIPTEN__
  return 1;
#else
  constexpr std::size_t for_each = std::size_t{1} << 30U;
  return std::max<std::size_t>(address_space() / for_each, 1);
#endif
}

void detail::refuse_nesting(Span span) {
  throw Refusal(DiagnosticKind::Limit, span, "this is nested too deeply: it is past mgu's limit on nesting");
}

}  // namespace mgu::lang
