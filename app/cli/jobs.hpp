// Runs a job for each file on several cores, and prints the results in the order of the files.
#pragma once

#include "app/cli/command.hpp"

namespace mgu::app {

struct JobResult {
  Status status;
  std::string output;
  std::string errors;
};

// Gives the highest status. With `threads` 0, there is one for each core. `job` does not throw.
Status run_jobs(std::size_t count, std::size_t threads, const std::function<JobResult(std::size_t)>& job);

}  // namespace mgu::app
