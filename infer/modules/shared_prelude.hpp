// The prelude, read once for many sessions. Copying a module costs a session less than reading its text.
#pragma once

#include <mutex>

#include "infer/modules/loader.hpp"

namespace mgu::infer {

class SharedPrelude {
 public:
  // With the sort TypeName, just the module's types. Several threads may call this at once.
  const Interface& module(std::string_view name, Sort sort) {
    const std::lock_guard lock(mutex_);
    std::shared_ptr<const Interface>& interface = interfaces_[{std::string(name), sort}];
    if (!interface) interface = loader_.send_out_standard(name, sort);
    return *interface;
  }

 private:
  std::mutex mutex_;
  World world_;
  Options options_;
  Diagnostics diagnostics_;
  Loader loader_{world_, options_, diagnostics_};
  std::map<std::pair<std::string, Sort>, std::shared_ptr<const Interface>> interfaces_;
};

}  // namespace mgu::infer
