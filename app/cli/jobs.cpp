#include "app/cli/jobs.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <future>
#include <thread>
#include <utility>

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

Status print_result(const JobResult& result) {
  print(result.output);
  print_error(result.errors);
  return result.status;
}

}  // namespace

Status run_jobs(std::size_t count, std::size_t threads, const std::function<JobResult(std::size_t)>& job) {
  if (count == 1) return print_result(job(0));
  constexpr std::size_t max_threads = 64;
  if (threads == 0) threads = std::thread::hardware_concurrency();
  threads = std::clamp<std::size_t>(threads, 1, std::min(count, max_threads));

  std::vector<std::promise<JobResult>> results(count);
  std::vector<std::future<JobResult>> awaited;
  awaited.reserve(count);
  for (auto& result : results) awaited.push_back(result.get_future());
  std::atomic<std::size_t> next = 0;
  const auto work = [&](const std::stop_token& stop) {
    lang::on_large_stack([&] {
      for (std::size_t index = next++; index < count && !stop.stop_requested(); index = next++)
        results[index].set_value(job(index));
    });
  };
  std::vector<std::jthread> workers;
  while (workers.size() < threads) workers.emplace_back(work);

  Status highest = Status::Yes;
  Progress progress(count);
  for (std::size_t index = 0; index < count; ++index) {
    while (awaited[index].wait_for(tick) != std::future_status::ready) progress.show(index);
    const JobResult result = awaited[index].get();
    if (!result.output.empty() || !result.errors.empty() || index + 1 == count) progress.hide();
    highest = std::max(highest, print_result(result));
    if (index + 1 < count) progress.show(index + 1);
  }
  return highest;
}

}  // namespace mgu::app
