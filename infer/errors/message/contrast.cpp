#include "infer/errors/message/contrast.hpp"

#include <fmt/format.h>

#include "infer/print/type_printer.hpp"
#include "lang/text/encoding.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t longest_type = 400;
// Two types that are longer together are set one above the other.
constexpr std::size_t longest_pair_of_types = 72;

std::size_t columns(std::string_view text) {
  return text.size() -
         static_cast<std::size_t>(std::count_if(text.begin(), text.end(), lang::is_continuation));
}

class Writer {
 public:
  Writer(Environment& environment, Style style, std::initializer_list<Type> types)
      : store_(environment.world.types.store),
        printer_(environment.world, environment.scope, style, numbers_) {
    printer_.current_module = environment.current_module;
    printer_.max_length = longest_type;
    // Diagnosis keeps variables from being generalised, which must not make them look weak.
    const auto is_outermost = [&](Type part) {
      return store_.is_variable(part) && store_.level(part) == unify::outermost;
    };
    for (const Type type : types) {
      store_.walk(
          type, [](Type) { return true; },
          [&](Type part) {
            if (is_outermost(part)) store_.set_level(part, unify::outermost + 1);
          });
    }
    for (const Type type : types) printer_.introduce(type);
  }

  std::string show(Type type) { return printer_.on_one_line(type); }

  // A line with the type, and under it a line that marks the part at the end of the path.
  std::string show_marked(std::string_view label, Type type, std::span<const std::size_t> path) {
    printer_.marked_text = {};
    const std::string text = show(with_mark(type, path));
    const auto [begin, end] = printer_.marked_text;
    std::string lines = fmt::format("\n{}{}", label, text);
    if (begin == end) return lines;
    const std::string_view all = text;
    return fmt::format("{}\n{}{}", lines, std::string(label.size() + columns(all.substr(0, begin)), ' '),
                       std::string(columns(all.substr(begin, end - begin)), '^'));
  }

 private:
  // The same part may occur elsewhere in the type, so a new variable that is bound to it takes its place.
  Type with_mark(Type type, std::span<const std::size_t> path) {
    if (path.empty()) {
      printer_.marked = store_.variable();
      store_.link(printer_.marked, type);
      return printer_.marked;
    }
    type = store_.expand(type);
    std::vector<Type> parts(store_.children(type).begin(), store_.children(type).end());
    parts[path.front()] = with_mark(parts[path.front()], path.subspan(1));
    return store_.compound(store_.symbol(type), parts);
  }

  unify::TermStore& store_;
  WeakNumbers numbers_;
  TypePrinter printer_;
};

}  // namespace

std::optional<Contrast> contrast(Environment& environment, Style style, Type has, Type needs) {
  Types& types = environment.world.types;
  const auto difference = find_difference(types, has, needs);
  if (!difference) return std::nullopt;
  Writer writer(environment, style, {has, needs});
  Contrast result{{writer.show(has), writer.show(difference->has), types.head(difference->has)},
                  {writer.show(needs), writer.show(difference->needs), types.head(difference->needs)},
                  false,
                  {}};
  result.is_long = !difference->path.empty() &&
                   result.has.whole.size() + result.needs.whole.size() > longest_pair_of_types;
  if (result.is_long) {
    result.details = writer.show_marked("    found:  ", has, difference->path);
    result.details += writer.show_marked("    needed: ", needs, difference->path);
  }
  if (result.has.head == builtin::tuple && result.needs.head == builtin::tuple) {
    const auto items = [&](Type tuple) { return types.store.children(types.store.expand(tuple)).size(); };
    result.details += fmt::format("\n    the tuple has {} items, where {} are needed", items(difference->has),
                                  items(difference->needs));
  }
  if (difference->is_infinite) {
    const bool has_variable = result.has.head == unify::no_symbol;
    result.details += fmt::format("\n    `{}` would have to equal `{}`, which contains it: an infinite type",
                                  (has_variable ? result.has : result.needs).part,
                                  (has_variable ? result.needs : result.has).part);
  }
  return result;
}

std::string show_type(Environment& environment, Style style, Type type) {
  const Tentative tentative(environment.world.types.store);
  return Writer(environment, style, {type}).show(type);
}

}  // namespace mgu::infer::errors
