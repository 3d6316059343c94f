// The part of ParseState that makes Unsupported and Error nodes, which keep only the names that they define.
#include <algorithm>
#include <unordered_set>

#include "lang/parse/state.hpp"

namespace mgu::lang {
namespace {

// Finding an item's names reads it again, so items nested deeper than this may just define anything.
constexpr std::size_t deepest_named_item = 100;

// Marks the draft around an unsupported part. The feature has been listed already, with the part's own span.
constexpr const char* listed_feature = "";

bool can_be_passed_over(Kind kind) {
  return kind == Kind::Empty || is_expression(kind) || is_pattern(kind) || is_type(kind) || is_item(kind) ||
         is_module(kind) || is_module_type(kind);
}

}  // namespace

// Closes a draft that is unsupported. A mere part, such as a constructor, takes what it is part of with it.
[[gnu::noinline]] NodeId ParseState::pass_over(Span span) {
  Draft& done = draft();
  done.flags &= static_cast<std::uint16_t>(Flag::Parenthesised);
  if (done.unsupported != nullptr && *done.unsupported != '\0') {
    forget_findings_from(span.begin);  // only the outermost feature counts
    tree_.unsupported.push_back({done.unsupported, span});
  }
  last_passed_over_ = done.kind == Kind::Empty ? Kind::Unsupported : done.kind;
  if (!can_be_passed_over(done.kind)) {
    Draft& whole = drafts_[drafts_.size() - 2];
    if (whole.unsupported == nullptr) whole.unsupported = listed_feature;
  } else if (done.keeps_binders) {
    return tree_.add(Kind::Unsupported, span, no_name, unknown_binders());
  } else if (done.kind != Kind::Unsupported && is_item(done.kind)) {
    const bool is_shallow = drafts_.size() <= deepest_named_item;
    return add_opaque_item(Kind::Unsupported, span,
                           is_shallow ? names_defined_by(source_, tokens_in(source_, dialect_, span))
                                      : DefinedNames{.anything = true});
  }
  return tree_.add(Kind::Unsupported, span);
}

void ParseState::replace_with_error(const ItemStart& start, const DefinedNames& defined) {
  const std::uint32_t begin = start.first.span.begin;
  forget_findings_from(begin);
  drafts_.truncate(start.drafts);
  stack_.truncate(start.height);
  stack_.push_back(add_opaque_item(Kind::Error, {begin, std::max(begin, previous().span.end)}, defined));
}

NodeId ParseState::add_unknown_name(NameSort sort, Name name, Span span) {
  const NodeId id = tree_.add(Kind::UnknownName, span, name);
  tree_[id].sort = sort;
  return id;
}

NodeId ParseState::add_opaque_item(Kind kind, Span span, const DefinedNames& defined) {
  std::vector<NodeId> names;
  names.reserve(defined.names.size());
  for (const DefinedName& each : defined.names)
    names.push_back(add_unknown_name(each.sort, name_of(each.text), each.span));
  const NodeId id = tree_.add(kind, span, no_name, names);
  if (defined.anything) tree_[id].set(Flag::DefinesAnything);
  return id;
}

// What the children of the draft bind, in the order of the source.
std::vector<NodeId> ParseState::unknown_binders() {
  std::vector<NodeId> binders;
  for (std::vector<NodeId> pending(children().rbegin(), children().rend()); !pending.empty();) {
    const NodeId id = pending.back();
    pending.pop_back();
    pending.insert(pending.end(), tree_.children(id).rbegin(), tree_.children(id).rend());
    const Node node = tree_[id];
    if (node.kind == Kind::UnknownName) binders.push_back(id);
    if (node.kind == Kind::LocalType)
      binders.push_back(add_unknown_name(NameSort::Type, node.name, node.span));
    if ((node.kind == Kind::Variable || node.kind == Kind::Alias) && names_.qualifier(node.name) == no_name)
      binders.push_back(add_unknown_name(NameSort::Value, node.name, node.span));
  }
  // The sides of an or-pattern bind the same names, and a pattern may bind each only once.
  std::unordered_set<std::uint64_t> seen;
  std::erase_if(binders, [&](NodeId id) {
    return !seen.insert(static_cast<std::uint64_t>(tree_[id].name) << 8U |
                        static_cast<unsigned>(tree_[id].sort))
                .second;
  });
  return binders;
}

void ParseState::forget_findings_from(std::uint32_t offset) {
  while (!tree_.unsupported.empty() && tree_.unsupported.back().span.begin >= offset)
    tree_.unsupported.pop_back();
  while (!tree_.attributes.empty() && tree_.attributes.back().span.begin >= offset)
    tree_.attributes.pop_back();
  if (misuse_ && misuse_->span.begin >= offset) misuse_.reset();
}

}  // namespace mgu::lang
