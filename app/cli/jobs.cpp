#include "app/cli/jobs.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <system_error>
#include <thread>
#include <utility>

#include "infer/at_exit.hpp"
#include "lang/text/stack.hpp"

namespace mgu::app {
namespace {

using Clock = std::chrono::steady_clock;
constexpr auto tick = std::chrono::milliseconds(100);
constexpr auto patience = std::chrono::seconds(1);

// A line on the terminal that says how far the work is, once it has taken a while.
class Progress {
 public:
  explicit Progress(std::size_t total) : total_(total) {}

  void show(std::size_t done) {
    if (!on_terminal_ || Clock::now() < next_showing_) return;
    print_error(fmt::format("\rchecked {} of {} files", done, total_));
    is_shown_ = true;
    next_showing_ = Clock::now() + tick;
  }
  void hide() {
    if (std::exchange(is_shown_, false)) print_error("\r\x1b[K");
  }

 private:
  std::size_t total_;
  bool on_terminal_ = isatty(STDERR_FILENO) != 0;
  bool is_shown_ = false;
  Clock::time_point next_showing_ = Clock::now() + patience;
};

}  // namespace

Status run_jobs(std::size_t count, std::size_t threads, const std::function<JobResult(std::size_t)>& job) {
  constexpr std::size_t max_threads = 64;
  if (count > 1 && threads == 0) threads = std::thread::hardware_concurrency();
  threads = std::min({threads, count, max_threads, lang::room_for_threads()});
  Status highest = Status::Yes;
  Progress progress(count);
  const auto finish = [&](std::size_t index, const JobResult& result) {
    if (!result.output.empty() || !result.errors.empty() || index + 1 == count) progress.hide();
    print(result.output);
    print_error(result.errors);
    highest = std::max(highest, result.status);
    if (index + 1 < count) progress.show(index + 1);
  };
  if (threads <= 1) {
    lang::on_large_stack([&] {
      for (std::size_t index = 0; index < count; ++index) finish(index, job(index));
    });
    return highest;
  }

  std::vector<std::promise<JobResult>> results(count);
  std::vector<std::future<JobResult>> awaited;
  awaited.reserve(count);
  for (auto& result : results) awaited.push_back(result.get_future());
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    lang::on_large_stack([&] {
      for (std::size_t index = next++; index < count; index = next++) {
        try {
          results[index].set_value(job(index));
        } catch (...) {
          results[index].set_exception(std::current_exception());
        }
      }
    });
  };
  std::vector<std::thread> workers;
  // If printing fails, the workers take no more jobs.
  const infer::AtExit join([&] {
    next = count;
    for (std::thread& worker : workers) worker.join();
  });
  try {
    while (workers.size() < threads) workers.emplace_back(work);
  } catch (const std::system_error&) {
    // The system grants no more threads, so the work falls to those that there are.
    if (workers.empty()) work();
  }

  for (std::size_t index = 0; index < count; ++index) {
    while (awaited[index].wait_for(tick) != std::future_status::ready) progress.show(index);
    finish(index, awaited[index].get());
  }
  return highest;
}

}  // namespace mgu::app
