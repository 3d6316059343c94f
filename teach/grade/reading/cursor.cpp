#include "teach/grade/reading/cursor.hpp"

#include <fmt/format.h>

#include "teach/grade/reading/wording.hpp"
#include "teach/notation.hpp"
#include "teach/text.hpp"
#include "unify/notation/print.hpp"

namespace mgu::teach {

std::string_view Cursor::rest() {
  position_ = std::min(text_.find_first_not_of(blanks, position_), text_.size());
  while (text_.substr(position_).starts_with("\u00A0")) position_ += 2;
  return text_.substr(position_);
}

std::string Cursor::word() {
  std::string next = opening_word(rest());
  return workspace_->has_name(rest().substr(0, next.size())) ? "" : next;
}

bool Cursor::take(std::string_view wanted) {
  const std::string_view next = rest();
  const bool runs_on = !wanted.empty() && is_ascii_letter(wanted.back()) && next.size() > wanted.size() &&
                       is_ascii_letter(next[wanted.size()]);
  if (runs_on || lowered(next.substr(0, wanted.size())) != lowered(wanted)) return false;
  position_ += wanted.size();
  return true;
}

bool Cursor::take_any(std::initializer_list<std::string_view> wanted) {
  return std::any_of(wanted.begin(), wanted.end(), [&](std::string_view each) { return take(each); });
}

bool Cursor::take_label() {
  unify::Lexer lexer(text_, position_, unify::Notation::Term);
  const unify::Token name = lexer.take();
  const unify::Token sign = lexer.take();
  const bool is_label = name.kind == unify::TokenKind::Name && !workspace_->has_name(name.text) &&
                        (sign.is('=') || sign.text == ":=") &&
                        (lexer.peek().is('{') || lexer.peek().is('[') || lexer.peek().text == "∅");
  if (is_label) position_ = lexer.position();
  return is_label;
}

void Cursor::skip_number() {
  const std::size_t open = rest().starts_with('(') ? 1 : 0;
  const std::size_t end = rest().find_first_not_of("0123456789", open);
  if (end != open && end != std::string_view::npos && rest().find_first_of(".):") == end)
    position_ += end + 1;
}

void Cursor::skip_digits() {
  const std::string_view next = rest();
  position_ += std::min(next.find_first_not_of("0123456789."), next.size());
}

bool Cursor::skip_to_set() {
  int depth = 0;
  for (std::size_t at = position_; at < text_.size(); depth += nesting_of(text_[at++])) {
    const bool is_colon = text_.substr(at).starts_with(": ") && text_.find('{', at) == std::string_view::npos;
    const bool opens_set =
        text_[at] == '{' || (text_[at] == '[' && text_.find(" = ", at) < text_.find(']', at));
    if (depth != 0 || (!opens_set && !is_colon)) continue;
    position_ = is_colon ? at + 1 : at;
    return true;
  }
  return false;
}

void Cursor::skip_past_bracket() {
  for (int depth = 1; depth > 0 && position_ < text_.size();) depth += nesting_of(text_[position_++]);
}

unify::Substitution Cursor::composition() {
  constexpr int max_factors = 500;
  unify::Substitution all = workspace_->read_substitution(text_, &position_);
  for (int factors = 1; take_composition(); ++factors) {
    if (factors == max_factors)
      fail(fmt::format("the limit on a composition is {} substitutions", max_factors));
    if (!take_any({"id", "ε"}))
      all = unify::compose(workspace_->store(), workspace_->read_substitution(text_, &position_), all);
  }
  return all;
}

unify::Substitution Cursor::bindings() {
  if (at_substitution()) return composition();
  try {
    unify::Substitution all = workspace_->read_substitution(fmt::format("{{{}}}", rest()));
    position_ = text_.size();
    return all;
  } catch (unify::ReadError& error) {
    error.offset = std::min(position_ + std::max<std::size_t>(error.offset, 1) - 1, text_.size());
    throw;
  }
}

std::vector<unify::Equation> Cursor::equations() {
  if (take("[")) {
    const Cursor inside = *this;
    if (take("]")) return {};
    if (auto list = attempt(&Cursor::bare_equations); list && take("]")) return std::move(*list);
    position_ = inside.position_ - 1;
  }
  const bool is_argument = rest().starts_with("({") && take("(");
  std::vector<unify::Equation> read = bare_equations();
  if (is_argument && !take(")")) fail("expected `)`");
  return read;
}

void Cursor::expect_end() {
  if (!rest().empty()) fail(fmt::format("expected the end, but found `{}`", excerpt(rest(), 24)));
}

std::string shown(const unify::Workspace& workspace, unify::Equation equation) {
  unify::Printer printer(workspace);
  return fmt::format("({} = {})", printer.abridged(equation.left), printer.abridged(equation.right));
}

}  // namespace mgu::teach
