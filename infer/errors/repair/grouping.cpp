// Missing parentheses. A run of words and operators that has none is taken flat, and they are tried around
// each stretch of it.
#include "infer/errors/repair/slips.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t longest_run = 24;
constexpr std::size_t longest_group = 5;
constexpr std::size_t longest_run_of_operands = 7;

// What stands between the operators, or next to another: a name, a literal, anything in brackets.
struct Word {
  Span span;
  bool is_argument;      // no operator comes before it
  bool takes_arguments;  // it is a name or a constructor
};

bool is_run(const lang::Tree& tree, NodeId node) {
  const lang::Node& at = tree[node];
  return is_call(at) || at.has(Flag::Infix) || at.kind == Kind::Cons || at.kind == Kind::Tuple ||
         (at.kind == Kind::Construct && !tree.children(node).empty());
}

bool continues_run(const lang::Tree& tree, NodeId node) {
  return is_run(tree, node) && !tree[node].has(Flag::Parenthesised);
}

// False if the run is too long.
bool add_words(const Attempts& at, NodeId node, bool is_argument, std::size_t depth,
               std::vector<Word>& words) {
  const lang::Tree& tree = at.tree;
  const lang::Node& part = tree[node];
  if (words.size() > longest_run || depth > longest_run) return false;
  if (node != at.node && !continues_run(tree, node)) {
    words.push_back({part.span, is_argument, part.kind == Kind::Variable || part.kind == Kind::Construct});
    return true;
  }
  if (part.kind == Kind::Construct) {
    const auto name = find_own_text(tree, node, at.name_of(node));
    if (!name) return false;
    words.push_back({*name, is_argument, true});
    return add_words(at, view::Construct(tree, node).argument, true, depth + 1, words);
  }
  for (const NodeId inner : part.has(Flag::Infix) ? view::Apply(tree, node).arguments : tree.children(node)) {
    if (!add_words(at, inner, is_argument, depth + 1, words)) return false;
    is_argument = is_call(part);
  }
  return true;
}

Edits parentheses_around(Span span) { return {{start_of(span), "("}, {end_of(span), ")"}}; }

// `f -1` is a subtraction.
void mend_negative(Attempts& at, const Word& before, const Word& number) {
  const std::string_view gap = at.tree.source->text({before.span.end, number.span.begin});
  if (!gap.ends_with(" -")) return;
  const Span negative{number.span.begin - 1, number.span.end};
  with_cause(at.edit_and_show(Slip::NegativeArgument, parentheses_around(negative),
                              "a negative argument needs parentheses"),
             negative,
             fmt::format("{} is read as a subtraction, not as an argument",
                         quoted_or(at.tree.source->text(negative), "this")));
}

void mend_argument(Attempts& at, std::span<const Word> words) {
  if (words.size() < 2 || (words[1].is_argument && !words[0].takes_arguments)) return;
  const std::string first = quoted_or(at.tree.source->text(words[0].span), "its first part");
  for (const Word& last : words.subspan(1, std::min(words.size(), longest_group) - 1)) {
    const Span group{words[0].span.begin, last.span.end};
    Repair* repair = at.edit_and_show(Slip::Regroup, parentheses_around(group), "add parentheses");
    if (repair == nullptr) continue;
    if (words[1].is_argument) {
      with_cause(repair, words[0].span,
                 first + " is passed by itself here, and not applied to what follows it");
    } else {
      with_cause(repair, group,
                 fmt::format("{} is not read as one argument: {} is passed by itself",
                             quoted_or(at.tree.source->text(group), "this"), first));
    }
    return;
  }
}

// Whole operands, from the one at `first` on, but not all there are.
void mend_operands(Attempts& at, std::span<const Word> words, std::size_t first) {
  bool has_operator = false;
  for (std::size_t last = first + 1; last < words.size() - (first == 0 ? 1 : 0); ++last) {
    has_operator = has_operator || !words[last].is_argument;
    if (!has_operator || (last + 1 < words.size() && words[last + 1].is_argument)) continue;
    const Span group{words[first].span.begin, words[last].span.end};
    Repair* repair = at.edit_and_show(Slip::Precedence, parentheses_around(group), "add parentheses");
    if (repair == nullptr) continue;
    with_cause(repair, group,
               fmt::format("{} is not read as one operand, as the operator beside it binds tighter",
                           quoted_or(at.tree.source->text(group), "this")));
    return;
  }
}

}  // namespace

void mend_grouping(Attempts& at) {
  const SiteId parent = at.outline.parent(at.site);
  if (!is_run(at.tree, at.node) ||
      (continues_run(at.tree, at.node) && parent != no_site && is_run(at.tree, at.outline[parent].node) &&
       at.outline.node(parent).kind != Kind::Tuple))
    return;
  std::vector<Word> words;
  if (!add_words(at, at.node, false, 0, words)) return;
  for (std::size_t index = 0; index < words.size(); ++index) {
    if (words[index].is_argument) {
      mend_argument(at, std::span(words).subspan(index));
      continue;
    }
    if (index > 0) mend_negative(at, words[index - 1], words[index]);
    if (words.size() <= longest_run_of_operands) mend_operands(at, words, index);
  }
}

}  // namespace mgu::infer::errors
