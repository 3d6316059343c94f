// The options that every command takes.
#pragma once

#include <string>
#include <vector>

#include "app/cli/command.hpp"

namespace mgu::app {

struct CommonOptions {
  Common common;
  std::string color = "auto";
  bool help = false;
  bool version = false;

  // The descriptions, which point into this object.
  std::vector<Option> describe();
  // What was asked for, with the choice of colour settled.
  [[nodiscard]] Common settled() const;
};

}  // namespace mgu::app
