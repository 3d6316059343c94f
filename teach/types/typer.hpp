// Asks the checker about the terms of one exercise, and gives its types in a table.
#pragma once

#include "infer/session.hpp"
#include "teach/types/table.hpp"
#include "unify/unifier.hpp"

namespace mgu::teach {

struct Typing {
  std::optional<Type> type{};
  std::optional<unify::Failure::Kind> failure{};  // why there is none, if an equation is at fault
  std::optional<lang::Diagnostic> unbound{};
  std::string library_name{};  // the first that the term uses
  bool restricts_values = false;
};

// Use it on a large stack. Faulty text is met with a `Refusal`, and too much work with `LimitExceeded`.
class Typer {
 public:
  explicit Typer(TypeTable& table, std::span<const std::string> assumptions = {});

  lang::Tree parse(std::string_view text, lang::Entry entry = lang::Entry::Problem);
  Typing infer(const lang::Tree& tree);
  // Of a name from the library or the assumptions.
  std::optional<Scheme> scheme_of(std::string_view name);

  infer::Session& session() { return session_; }
  const lang::Names& names() { return session_.environment().world.names; }

 private:
  void assume(const std::string& assumption);

  TypeTable& table_;
  infer::Session session_{{.dialect = lang::Dialect::Textbook}};
};

lang::SourcePtr source_from(std::string_view text);

}  // namespace mgu::teach
