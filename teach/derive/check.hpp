// Checks a derivation, one judgment at a time. It infers nothing: every type is given, and is only compared.
#pragma once

#include <functional>
#include <map>

#include "teach/derive/expression.hpp"
#include "teach/types/parser.hpp"

namespace mgu::teach {

using Assumptions = std::map<std::string, Scheme>;  // by the name as `print_name` spells it

struct Judgment {
  std::string rule;
  Assumptions environment;
  Expression expression;
  Type type;
  std::optional<std::vector<TypeParser::NamedBinding>> instance;
};

struct Setting {
  // The scheme of a name that no environment needs to hold.
  std::function<std::optional<Scheme>(const std::string&)> library;
  bool restricts_values = false;
};

struct Checked {
  struct Fault {
    std::size_t judgment;  // one past the last, when the derivation stops short
    std::string reason;
  };
  std::size_t right = 0;  // how many judgments follow from their premises
  std::optional<Fault> first_fault;
};

// Each judgment is followed by the derivations of its premises, which may come in any order. The term's form
// says how many those are, so indentation plays no part.
Checked check_derivation(TypeTable& table, const Expression& term, std::span<const Judgment> judgments,
                         const Setting& setting);

}  // namespace mgu::teach
