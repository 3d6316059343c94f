// From an expression to a term of the textbook core.
#pragma once

#include <functional>
#include <optional>

#include "infer/textbook/types.hpp"
#include "teach/derive/expression.hpp"
#include "teach/types/table.hpp"

namespace mgu::teach {

namespace textbook = infer::textbook;

// The core's operations, on a table's types.
textbook::Types textbook_types(TypeTable& table);

// The scheme of a name from outside the term, by the name as `print_name` spells it.
using Library = std::function<std::optional<Scheme>(const std::string&)>;

struct Lowered {
  textbook::Term term;
  // The types of its literals, primitives, annotations and free names. No judgment has to list these.
  textbook::Environment given;
};

// Whether the name is one of `Lowered::given`, which no program can write.
inline bool is_given(std::string_view name) { return name.starts_with('#'); }

enum class Operators : std::uint8_t { Whole, Curried };

// The term has a part for each part of the expression, unless its operators are curried. The library must
// have each free name. Throws a `Refusal` for `let … and …`, which the core lacks.
Lowered lower(TypeTable& table, const Expression& expression, const Library& library, Operators operators);

// The most general typing of a pattern.
textbook::Pattern type_pattern(TypeTable& table, const Expression::Binder& pattern);

}  // namespace mgu::teach
