#include "infer/errors/repair/attempts.hpp"

#include <algorithm>
#include <cctype>

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_local_names = 10;

bool is_part_of_word(char c) {
  return std::isalnum(static_cast<unsigned char>(c)) != 0 || c == '_' || c == '\'' || c == '"';
}

// What replaces a bracket must not run into its neighbour: `f(a, b)` becomes `f a b`.
Edits kept_apart(const lang::Source& source, Edits edits) {
  for (auto& [span, text] : edits) {
    const std::string_view old = source.text(span);
    if (old.empty() || text.empty()) continue;
    const std::string_view before = source.text().substr(0, span.begin);
    const std::string_view after = source.text().substr(span.end);
    if (old.front() == '(' && !before.empty() && is_part_of_word(before.back()) && text.front() != '(')
      text.insert(0, " ");
    if (old.back() == ')' && !after.empty() && is_part_of_word(after.front()) && text.back() != ')')
      text += ' ';
  }
  return edits;
}

}  // namespace

void sort_by_place(Edits& edits) {
  std::sort(edits.begin(), edits.end(), [](const lang::Edit& left, const lang::Edit& right) {
    return left.span.begin < right.span.begin;
  });
}

Repair* Attempts::edit(Slip slip, Edits edits, std::string title) {
  edits = kept_apart(*tree.source, std::move(edits));
  auto outcome = checker.check(edits, fault);
  if (!outcome) return nullptr;
  return &repairs.emplace_back(Repair{slip, site, {std::move(title), std::move(edits)}, std::move(*outcome)});
}

Repair* Attempts::edit_and_show(Slip slip, Edits edits, std::string_view advice) {
  Repair* repair = edit(slip, std::move(edits), std::string(advice));
  if (repair == nullptr) return nullptr;
  const Edits& made = repair->fix.edits;
  const Span inner = kind == Kind::Apply || kind == Kind::Cons ? inner_span(tree, node) : span;
  const Span shown{std::min(inner.begin, made.front().span.begin), std::max(inner.end, made.back().span.end)};
  std::string example = lang::edited(*tree.source, shown, made);
  // A name that becomes a call may get parentheses for its place.
  if (kind == Kind::Variable && example.starts_with('(') && !tree.text(node).starts_with('('))
    example = example.substr(1, example.size() - 2);
  repair->fix.title = with_example(advice, example);
  return repair;
}

Repair* Attempts::rewrite(Slip slip, const Code& code, std::string_view advice) {
  return edit(slip, {replacement(code)}, with_example(advice, code.text));
}

lang::Edit Attempts::replacement(const Code& code) const {
  const bool is_enclosed = tree[node].has(Flag::Parenthesised) && is_any_of(kind, {Kind::Apply, Kind::Cons});
  return {span, code.at(is_enclosed ? Tightness::Atom : tightness_needed(tree, outline, site))};
}

Edits Attempts::swap(NodeId left, NodeId right) const {
  return {{tree[left].span, std::string(tree.text(right))}, {tree[right].span, std::string(tree.text(left))}};
}

std::vector<LocalName> Attempts::local_names() const {
  const NodeId phrase = replay.neighbours.node(replay.neighbours.phrase_at(span.begin));
  std::vector<LocalName> names;
  for (const NodeId binder : binders_around(tree, path_to(tree, phrase, span))) {
    const Name name = tree[binder].name;
    const auto hides_it = [&](const LocalName& inner) { return inner.name == name; };
    if (names.size() == most_local_names) break;
    const SiteId pattern = outline.site_at(binder);
    if (pattern == no_site || outline.parent(pattern) == no_site ||
        std::any_of(names.begin(), names.end(), hides_it))
      continue;
    names.push_back({name, pattern, outline.use_count(pattern) == 0});
  }
  std::stable_partition(names.begin(), names.end(), [](const LocalName& local) { return local.is_idle; });
  return names;
}

Repair* with_cause(Repair* repair, Span mark, std::string cause) {
  if (repair == nullptr) return nullptr;
  repair->mark = mark;
  repair->cause = std::move(cause);
  return repair;
}

}  // namespace mgu::infer::errors
