// Schemes and substitutions as they are shown, and the choices in showing them.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "unify/notation/writer.hpp"

namespace mgu::teach {

using unify::Format;

struct Look {
  Format format = Format::Text;
  bool ascii = false;  // ALL, |- and -> for ∀, ⊢ and ↦, in text
};

struct SchemeText {
  std::vector<std::string> quantified;
  std::string type;
};

struct BindingText {
  std::string variable;
  std::string type;
};

// ∀'a 'b. 'a -> 'b, or the type alone when nothing is quantified.
std::string spell(const SchemeText& scheme, bool ascii);
// 'a ↦ int
std::string spell(const BindingText& binding, bool ascii);
// {'a ↦ int, 'b ↦ bool}
std::string spell(std::span<const BindingText> substitution, bool ascii);

// In code points.
std::size_t width_of(std::string_view text);

// Source text on one line that is safe for a terminal. Past `width`, its middle is left out.
std::string excerpt(std::string_view text, std::size_t width = 48);

}  // namespace mgu::teach
