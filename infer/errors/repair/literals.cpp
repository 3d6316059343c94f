// Repairs to numbers, strings, formats, lists and tuples as they are written.
#include <algorithm>
#include <array>

#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_conversions = 6;
constexpr std::uint32_t style_reach = 600;  // bytes on each side

struct EmptyValue {
  Shape shape;
  std::string_view text;
};
constexpr auto empty_values = std::to_array<EmptyValue>({{Shape::Int, "0"},
                                                         {Shape::Float, "0.0"},
                                                         {Shape::String, "\"\""},
                                                         {Shape::Bool, "false"},
                                                         {Shape::Unit, "()"},
                                                         {Shape::List, "[]"},
                                                         {Shape::Array, "[||]"},
                                                         {Shape::Variant, "None"}});

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("-0123456789_.") == std::string_view::npos;
}

// The empty value of one type for that of another, as in the base case of a recursion.
void mend_placeholder(Attempts& at, std::string_view text, Shape needs) {
  if (needs == Shape::Bool && text == "1") at.rewrite(Slip::Placeholder, {"true"}, "a number is not a bool");
  if (std::none_of(empty_values.begin(), empty_values.end(),
                   [&](const EmptyValue& one) { return one.text == text; }))
    return;
  const std::string_view phrase = at.tree.text(at.replay.phrase);
  const bool is_product =
      phrase.find(" * ") != std::string_view::npos && phrase.find(" + ") == std::string_view::npos;
  for (const auto& [shape, empty] : empty_values) {
    if (shape != needs || (shape == Shape::Float && text == "0")) continue;
    const std::string meant = shape == Shape::Float               ? as_float(at, "0")
                              : shape == Shape::Int && is_product ? "1"
                                                                  : std::string(empty);
    at.edit(Slip::Placeholder, {{at.span, meant}}, fmt::format("did you mean `{}`?", meant));
  }
}

// Edits that put another sign between the items.
Edits with_separator(const lang::Tree& tree, lang::Nodes items, std::string_view separator) {
  Edits edits;
  for (std::size_t index = 1; index < items.size(); ++index) {
    const Span gap{tree[items[index - 1]].span.end, tree[items[index]].span.begin};
    const std::size_t sign = tree.source->text(gap).find_first_of(",;");
    if (sign == std::string_view::npos) return {};
    const std::uint32_t begin = gap.begin + static_cast<std::uint32_t>(sign);
    edits.push_back({{begin, begin + 1}, std::string(separator)});
  }
  return edits;
}

void mend_tuple(Attempts& at) {
  const lang::Nodes items = view::Tuple(at.tree, at.node).items;
  for (std::size_t second = 1; second < items.size() && items.size() <= most_parts; ++second) {
    for (std::size_t first = 0; first < second; ++first) {
      at.edit_and_show(Slip::SwapItems, at.swap(items[first], items[second]),
                       fmt::format("swap the {} and {} items of the tuple", ordinal(first), ordinal(second)));
    }
  }
  if (items.size() != 2 || at.role() != Role::CasePattern) return;
  at.rewrite(Slip::Operator,
             {code_of(at.tree, items[0]).at(Tightness::Call) + " :: " + code_of(at.tree, items[1]).item(),
              Tightness::Operation},
             "a list is made with `::`");
}

void mend_collection(Attempts& at) {
  const lang::Nodes items = at.tree.children(at.node);
  if (items.size() == 1 && at.tree[items[0]].kind == Kind::Tuple &&
      !at.tree[items[0]].has(Flag::Parenthesised)) {
    const lang::Nodes parts = view::Tuple(at.tree, items[0]).items;
    with_cause(
        at.edit_and_show(Slip::ListSeparator, with_separator(at.tree, parts, ";"),
                         "separate the items with `;`"),
        at.span,
        fmt::format("{} has only one item, since the commas make a tuple",
                    quoted_or(at.tree.text(at.node), at.kind == Kind::List ? "this list" : "this array")));
  }
  const Span inner = inner_span(at.tree, at.node);
  const std::uint32_t width = at.kind == Kind::List ? 1 : 2;
  if (items.empty()) return;
  at.edit_and_show(Slip::Conversion,
                   {{{inner.begin, inner.begin + width}, width == 1 ? "[|" : "["},
                    {{inner.end - width, inner.end}, width == 1 ? "|]" : "]"}},
                   width == 1 ? "an array is written with bars" : "a list is written without bars");
}

}  // namespace

std::string as_float(const Attempts& at, std::string_view number) {
  const std::string_view around =
      at.tree.source->text().substr(at.span.begin - std::min(at.span.begin, style_reach), 2 * style_reach);
  const auto has = [&](std::string_view text) { return around.find(text) != std::string_view::npos; };
  const bool ends_with_dot =
      !has(".0") && (has("0. ") || has("1. ") || has("2. ") || has("0.\n") || has("0.)"));
  return fmt::format("{}.{}", number, ends_with_dot ? "" : "0");
}

void mend_literal(Attempts& at, const Suspect& suspect) {
  if (!at.tree.children(at.node).empty() || at.kind == Kind::Variable) return;
  if (at.is_pattern() && at.role() == Role::Definition) return;
  const std::string text = at.code().text;
  const auto literal = [&](std::string meant) {
    const Tightness tightness = meant.starts_with('-') ? Tightness::Operation : Tightness::Atom;
    return Code{std::move(meant), tightness};
  };
  mend_placeholder(at, text, suspect.needs);
  if (at.kind == Kind::Int && suspect.needs == Shape::Float && is_number(text)) {
    at.rewrite(Slip::NumberLiteral, literal(as_float(at, text)), "a float is written with a dot");
  } else if (at.kind == Kind::Float && suspect.needs == Shape::Int &&
             text.find_last_not_of('0') == text.find('.')) {
    at.rewrite(Slip::NumberLiteral, literal(text.substr(0, text.find('.'))),
               "an int is written without a dot");
  } else if (at.kind == Kind::Int && suspect.needs == Shape::String) {
    at.rewrite(Slip::Placeholder, {'"' + text + '"'}, "a string is written in double quotes");
  } else if (at.kind == Kind::Char && suspect.needs == Shape::String) {
    at.rewrite(Slip::Quotes, {'"' + text.substr(1, text.size() - 2) + '"'},
               "a string is written in double quotes");
  } else if (at.kind == Kind::String && text.starts_with('"')) {
    const std::string inside = text.substr(1, text.size() - 2);
    if (suspect.needs == Shape::Char) {
      at.rewrite(Slip::Quotes, {'\'' + inside + '\''}, "a char is written in single quotes");
    } else if (is_number(inside) || inside == "true" || inside == "false") {
      at.rewrite(Slip::Quotes, literal(inside), "the quotes make it a string; try without them");
    }
  }
}

void mend_format(Attempts& at) {
  constexpr auto letters = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"%d", "an int"}, {"%s", "a string"}, {"%f", "a float"}, {"%c", "a char"}, {"%b", "a bool"}});
  const std::string_view text = at.tree.text(at.node);
  std::size_t end = 0;
  for (std::size_t count = 0; count < most_conversions; ++count) {
    const std::size_t begin = text.find('%', end);
    end = begin == std::string_view::npos ? begin : text.find_first_not_of("0123456789.-+ ", begin + 1);
    if (end++ == std::string_view::npos) return;
    const std::string_view written = text.substr(begin, end - begin);
    const Span span{at.span.begin + static_cast<std::uint32_t>(begin),
                    at.span.begin + static_cast<std::uint32_t>(end)};
    for (const auto& [meant, noun] : letters) {
      if (meant.back() == written.back()) continue;
      with_cause(
          at.edit(Slip::Format, {{span, std::string(meant)}}, fmt::format("for {}, write `{}`", noun, meant)),
          span, fmt::format("`{}` does not suit its argument, which is {}", written, noun));
    }
  }
}

void mend_items(Attempts& at) {
  if (at.kind == Kind::Tuple) {
    mend_tuple(at);
  } else if (at.kind == Kind::List || at.kind == Kind::Array) {
    mend_collection(at);
  } else if (at.kind == Kind::Sequence && at.tree[at.node].has(Flag::Parenthesised)) {
    at.edit_and_show(Slip::Operator, with_separator(at.tree, at.tree.children(at.node), ","),
                     "a tuple is written with `,`");
  }
}

}  // namespace mgu::infer::errors
