// The words that could be written at a place, for completion in a buffer and in the REPL.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "infer/options.hpp"
#include "infer/scope/environment.hpp"
#include "service/editing/buffer.hpp"

namespace mgu::service {

struct Candidate {
  std::string word;
  NameKind kind;
  std::string type{};
};

// Gathers the candidates that start with what is typed. The user's own come first, newest first.
class Candidates {
 public:
  // Each has its type printed, so a huge module gives only so many.
  static constexpr std::size_t most = 1'000;

  Candidates(infer::Environment& environment, const infer::Options& options, std::string_view typed,
             std::vector<infer::Sort> sorts)
      : environment_(environment), options_(options), typed_(typed), sorts_(std::move(sorts)) {}

  std::vector<Candidate> found;

  // The names in scope, the modules of the library and of the project, and the keywords.
  void add_visible();
  void add_members(lang::Name module);
  void add(const infer::Item& item);

 private:
  [[nodiscard]] bool wants(infer::Sort sort, std::string_view word) const;
  Candidate described(const infer::Item& item);

  infer::Environment& environment_;
  const infer::Options& options_;
  std::string_view typed_;
  std::vector<infer::Sort> sorts_;
};

}  // namespace mgu::service
