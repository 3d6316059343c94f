#include "infer/project/sexp.hpp"

#include <algorithm>

#include "lang/text/diagnostic.hpp"

namespace mgu::infer {
namespace {

class SexpReader {
 public:
  explicit SexpReader(std::string_view text) : text_(text) {}

  std::vector<Sexp> all() {
    std::vector<Sexp> items = sequence(0);
    if (!rest().empty()) refuse(at_, "this `)` closes nothing");
    return items;
  }

 private:
  static constexpr int max_depth = 100;

  // Ends before a `)`, or with the text.
  std::vector<Sexp> sequence(int depth) {
    std::vector<Sexp> items;
    for (skip_blanks(); !rest().empty() && !rest().starts_with(')'); skip_blanks()) {
      const std::size_t begin = at_;
      items.push_back(rest().starts_with('(') ? list(depth) : rest().starts_with('"') ? quoted() : word());
      items.back().span = {static_cast<std::uint32_t>(begin), static_cast<std::uint32_t>(at_)};
    }
    return items;
  }

  Sexp list(int depth) {
    const std::size_t opening = at_++;
    if (depth == max_depth) refuse(opening, "this is nested too deeply");
    Sexp result{.is_list = true, .items = sequence(depth + 1)};
    if (rest().empty()) refuse(opening, "this `(` is never closed");
    ++at_;
    return result;
  }

  // No name that matters to us needs an escape, so an escaped character simply stands for itself.
  Sexp quoted() {
    const std::size_t opening = at_++;
    const bool runs_to_end_of_line = rest().starts_with("\\|") || rest().starts_with("\\>");
    if (runs_to_end_of_line) return {.atom = std::string(take_until("\n").substr(2))};
    Sexp result;
    for (; !rest().starts_with('"'); ++at_) {
      if (rest().starts_with('\\')) ++at_;
      if (rest().empty()) refuse(opening, "this string is never closed");
      result.atom += text_[at_];
    }
    ++at_;
    return result;
  }

  Sexp word() { return {.atom = std::string(take_until(" \t\n\f()\";"))}; }

  void skip_blanks() {
    while (rest().substr(0, 1).find_first_of(" \t\n\f;") == 0) {
      if (text_[at_++] == ';') take_until("\n");
    }
  }

  std::string_view take_until(std::string_view enders) {
    const std::string_view taken = rest().substr(0, rest().find_first_of(enders));
    at_ += taken.size();
    return taken;
  }

  [[nodiscard]] std::string_view rest() const { return text_.substr(at_); }

  [[noreturn]] static void refuse(std::size_t offset, std::string message) {
    const auto begin = static_cast<std::uint32_t>(offset);
    throw lang::Refusal(lang::DiagnosticKind::Syntax, {begin, begin + 1}, std::move(message));
  }

  std::string_view text_;
  std::size_t at_ = 0;
};

void collect_atoms(const Sexp& sexp, std::vector<std::string>& atoms) {
  if (!sexp.is_list) atoms.push_back(sexp.atom);
  for (const Sexp& item : sexp.items) collect_atoms(item, atoms);
}

}  // namespace

const Sexp* Sexp::field(std::string_view name) const {
  const auto found =
      std::find_if(items.begin(), items.end(), [&](const Sexp& item) { return item.head() == name; });
  return found == items.end() ? nullptr : &*found;
}

std::vector<std::string> Sexp::atoms() const {
  std::vector<std::string> found;
  collect_atoms(*this, found);
  return found;
}

std::vector<Sexp> read_sexps(std::string_view text) { return SexpReader(text).all(); }

}  // namespace mgu::infer
