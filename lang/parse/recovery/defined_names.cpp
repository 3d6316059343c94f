#include "lang/parse/recovery/defined_names.hpp"

#include <algorithm>
#include <utility>

#include "lang/lex/layout.hpp"

namespace mgu::lang {
namespace {

class NameFinder {
 public:
  NameFinder(const Source& source, std::span<const Token> item) : source_(source), item_(item) {}

  DefinedNames find() {
    const Token first = at(0);
    if (first.is<"open", "include", "[%%", "#">() || first.kind == TokenKind::QuotedItemExtension)
      return {.anything = true};
    const bool declares_type = first.is<"type", "exception">() || text(0) == "datatype" || text(0) == "data";
    if (declares_type) constructors_and_fields();
    for (const std::size_t head : heads()) {
      if (first.is<"module">()) {
        module_name(head);
      } else if (declares_type || first.is<"class">()) {
        if (!first.is<"exception">()) type_name(head);
      } else {
        value_names(head);
      }
    }
    return std::move(found_);
  }

 private:
  [[nodiscard]] Token at(std::size_t index) const { return index < item_.size() ? item_[index] : Token{}; }
  [[nodiscard]] std::string_view text(std::size_t index) const { return source_.text(at(index).span); }
  [[nodiscard]] bool is_lower(std::size_t index) const { return at(index).kind == TokenKind::Lower; }
  [[nodiscard]] bool is_upper(std::size_t index) const { return at(index).kind == TokenKind::Upper; }

  void add(NameSort sort, std::size_t index) {
    found_.names.push_back({sort, std::string(text(index)), at(index).span});
  }

  // The name as it would be with a small first letter, which is what its uses are likely to say.
  void add_uncapitalised(NameSort sort, std::size_t index) {
    add(sort, index);
    char& first = found_.names.back().text.front();
    if (first >= 'A' && first <= 'Z') first = static_cast<char>(first - 'A' + 'a');
  }

  // Where each definition of the group starts: after the item's keyword, and after each `and` of its own.
  [[nodiscard]] std::vector<std::size_t> heads() const {
    std::vector<std::size_t> starts{past_modifiers(is_keyword(at(0).kind) ? 1 : 0)};
    const std::uint32_t margin = column_of(source_, at(0));
    int depth = 0;
    for (std::size_t index = 1; index < item_.size(); ++index) {
      if (at(index).is<"let">()) ++depth;
      if (at(index).is<"in">()) --depth;
      if (!at(index).is<"and">()) continue;
      const bool is_own = starts_line(source_, at(index)) && at(0).is<"let">()
                              ? depth <= 0 || column_of(source_, at(index)) <= margin
                              : depth <= 0 || !at(0).is<"let">();
      if (is_own && !at(index + 1).is<"type", "module">()) starts.push_back(past_modifiers(index + 1));
    }
    return starts;
  }

  // Skips `%ext`, `[@attribute]`, `rec` and the like.
  [[nodiscard]] std::size_t past_modifiers(std::size_t index) const {
    for (;; ++index) {
      if (at(index).is<"%", ".">()) {
        ++index;
      } else if (at(index).is<"[@">()) {
        while (index < item_.size() && !at(index).is<"]">()) ++index;
      } else if (!at(index).is<"rec", "nonrec", "type", "virtual", "val", "fun">()) {
        return index;
      }
    }
  }

  // f x y, ( + ) a b, or a pattern.
  void value_names(std::size_t head) {
    if (is_lower(head) && !at(head + 1).is<",", "::", "as">()) {
      // Without a keyword before it, `print_int x` is no definition.
      if (head > 0 || has_equals_after(head)) add(NameSort::Value, head);
      return;
    }
    if (at(head).is<"(">() && at(head + 2).is<")">() && !at(head + 1).is<"_">())
      return add(NameSort::Value, head + 1);
    if (!has_equals_after(head)) return;
    if (is_upper(head)) add_uncapitalised(NameSort::Value, head);
    int braces = 0;
    for (std::size_t index = head; index < item_.size() && !at(index).is<"and">(); ++index) {
      braces += at(index).is<"{">() ? 1 : at(index).is<"}">() ? -1 : 0;
      if (at(index).is<"=">() && braces <= 0) return;
      if (is_lower(index) && (braces <= 0 || !at(index + 1).is<"=">())) add(NameSort::Value, index);
    }
  }

  [[nodiscard]] bool has_equals_after(std::size_t head) const {
    while (head < item_.size() && !at(head).is<"=", "and", "in", "->">()) ++head;
    return at(head).is<"=">();
  }

  // ('a, 'b) t. A type that `+=` extends is not defined here.
  void type_name(std::size_t head) {
    for (std::size_t index = head; index < item_.size() && !at(index).is<"=", "and", ".", "|">(); ++index) {
      if (!(is_lower(index) || is_upper(index)) || at(index - 1).is<"'">()) continue;
      if (index == 0 || at(index + 1).is<".">()) continue;
      if (!at(index + 1).is<"+=">()) add_uncapitalised(NameSort::Type, index);
      return;
    }
  }

  void constructors_and_fields() {
    int braces = 0;
    for (std::size_t index = 1; index < item_.size(); ++index) {
      const Token before = at(index - 1);
      braces += before.is<"{">() ? 1 : before.is<"}">() ? -1 : 0;
      if (before.is<"[@@">() && text(index).starts_with("deriving")) found_.anything = true;
      const bool is_path = before.is<".", "`", "module", "(">() || at(index + 1).is<".">();
      if (is_upper(index) && !is_path) add(NameSort::Constructor, index);
      if (at(index).is<"::">()) add(NameSort::Constructor, index);
      if (before.is<"[">() && at(index).is<"]">())
        found_.names.push_back({NameSort::Constructor, "[]", before.span});
      const bool starts_field = before.is<"{", "mutable">() || (braces > 0 && before.is<";", ",">());
      const bool may_be_field = at(index + 1).is<":">() && !before.is<"?", "<", "->", ":", "(", "of">();
      if (is_lower(index) && (starts_field || may_be_field)) add(NameSort::Field, index);
    }
  }

  void module_name(std::size_t head) {
    const NameSort sort = at(1).is<"type">() ? NameSort::ModuleType : NameSort::Module;
    if (is_upper(head) || (is_lower(head) && sort == NameSort::ModuleType)) add(sort, head);
  }

  const Source& source_;
  std::span<const Token> item_;
  DefinedNames found_;
};

}  // namespace

DefinedNames names_defined_by(const Source& source, std::span<const Token> item) {
  return NameFinder(source, item).find();
}

}  // namespace mgu::lang
