// Names that are not bound: a near miss, a missing module, or the spelling of another language.
#include <algorithm>
#include <array>

#include "infer/errors/repair/slips.hpp"
#include "infer/modules/prelude.hpp"

namespace mgu::infer::errors {
namespace {

constexpr std::size_t most_names = 20'000;
constexpr std::size_t most_guesses = 8;
constexpr std::size_t most_joined_letters = 5;
constexpr auto usual_modules = std::to_array<std::string_view>({"List", "String", "Array", "Printf"});

// From Standard ML, Haskell, Lisp and Python.
constexpr auto foreign_words = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"andalso", "&&"},
    {"orelse", "||"},
    {"div", "/"},
    {"++", "@"},
    {"/=", "<>"},
    {"%", "mod"},
    {"nil", "[]"},
    {"head", "List.hd"},
    {"tail", "List.tl"},
    {"car", "List.hd"},
    {"cdr", "List.tl"},
    {"reverse", "List.rev"},
    {"foldl", "List.fold_left"},
    {"foldr", "List.fold_right"},
    {"zip", "List.combine"},
    {"size", "String.length"},
    {"len", "List.length"},
    {"len", "String.length"},
    {"len", "Array.length"},
    {"print", "print_string"},
    {"Nothing", "None"},
    {"NONE", "None"},
    {"Just", "Some"},
    {"SOME", "Some"},
});

// Whether that many edits make one the other: to insert, delete or replace a letter, or to swap two
// neighbours. Case does not count.
bool is_within(std::size_t edits, std::string_view from, std::string_view to) {
  const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
  const auto same = [&](char left, char right) { return lower(left) == lower(right); };
  if (from.size() > to.size() + edits || to.size() > from.size() + edits) return false;
  for (; !from.empty() && !to.empty() && same(from[0], to[0]); to.remove_prefix(1)) from.remove_prefix(1);
  if (from.empty() || to.empty()) return true;
  if (edits-- == 0) return false;
  const bool are_swapped = from.size() > 1 && to.size() > 1 && same(from[0], to[1]) && same(from[1], to[0]);
  return is_within(edits, from.substr(1), to) || is_within(edits, from, to.substr(1)) ||
         is_within(edits, from.substr(1), to.substr(1)) ||
         (are_swapped && is_within(edits, from.substr(2), to.substr(2)));
}

std::optional<Sort> sort_named_by(Kind kind) {
  if (kind == Kind::Variable) return Sort::Value;
  if (kind == Kind::Construct) return Sort::Constructor;
  if (kind == Kind::TypeApply) return Sort::TypeName;
  return is_any_of(kind, {Kind::Field, Kind::GetField, Kind::SetField}) ? std::optional(Sort::Field)
                                                                        : std::nullopt;
}

// The nearest to `written` first, and among equals the first given. A short name must be nearer.
std::vector<Name> near_misses(const lang::Names& names, Name written, std::span<const Name> known) {
  const std::string_view text = names.text(written);
  std::vector<Name> misses;
  for (std::size_t edits = 0; edits <= std::min<std::size_t>(text.size() / 3, 2); ++edits) {
    for (std::size_t index = 0; index < known.size() && misses.size() < most_guesses; ++index) {
      const Name name = known[index];
      if (is_within(edits, text, names.text(name)) && std::count(misses.begin(), misses.end(), name) == 0)
        misses.push_back(name);
    }
  }
  return misses;
}

class Speller {
 public:
  Speller(Attempts& at, Sort sort) : at_(at), sort_(sort) {}

  // Likeliest first.
  std::vector<Name> guesses() {
    const Name written = at_.tree[at_.node].name;
    const Name qualifier = names_.qualifier(written);
    const Name base = names_.base(written);
    std::vector<Name> all;
    if (qualifier == lang::no_name) {
      for (const Name module : modules_with(base)) all.push_back(names_.qualify(module, base));
      for (const Name name : near_misses(names_, base, names_in_scope(sort_))) all.push_back(name);
    } else if (const Item* module = environment_.find(Sort::Module, qualifier, at_.span)) {
      for (const Name name : near_misses(names_, base, members(*module)))
        all.push_back(names_.qualify(qualifier, name));
    } else {
      std::vector<Name> modules = names_in_scope(Sort::Module);
      for (const std::string& standard : prelude_modules()) modules.push_back(names_.intern(standard));
      for (const Name name : near_misses(names_, qualifier, modules))
        all.push_back(names_.qualify(name, base));
    }
    return all;
  }

 private:
  std::vector<Name> names_in_scope(Sort sort) {
    std::vector<Name> known;
    if (sort == Sort::Value) {
      for (const NodeId binder : binders_around(at_.tree, path_to(at_.tree, at_.replay.phrase, at_.span)))
        known.push_back(at_.tree[binder].name);
    } else if (sort == Sort::Constructor) {
      known = {names_.intern("true"), names_.intern("false")};
    }
    // A capital letter may be the slip, so a value can stand for a constructor, and back.
    const auto is_term = [](Sort one) { return one == Sort::Value || one == Sort::Constructor; };
    environment_.scope.for_each_visible([&](const Item& item) {
      const bool may_do = item.sort == sort || (is_term(sort) && is_term(item.sort));
      if (may_do && !item.is_lacking && known.size() < most_names) known.push_back(item.name);
    });
    return known;
  }

  [[nodiscard]] std::vector<Name> members(const Item& module) const {
    std::vector<Name> known;
    if (module.module() == no_module) return known;
    for (const Item& item : at_.world[module.module()].items) {
      with_members(at_.world.types, item, [&](const Item& member) {
        if (member.sort == sort_ && !member.is_lacking) known.push_back(member.name);
      });
    }
    return known;
  }

  // The program's own modules that have the name, and then the usual ones of the library.
  std::vector<Name> modules_with(Name name) {
    std::vector<Name> modules;
    const auto consider = [&](const Item& module) {
      if (module.sort == Sort::Module && module.module() != no_module && modules.size() < most_guesses &&
          at_.world.member(module.module(), sort_, name) != nullptr)
        modules.push_back(module.name);
    };
    environment_.scope.for_each_visible(consider);
    if (sort_ != Sort::Value) return modules;
    for (const std::string_view usual : usual_modules) {
      if (const Item* module = environment_.find(Sort::Module, names_.intern(usual), at_.span))
        consider(*module);
    }
    return modules;
  }

  Attempts& at_;
  Sort sort_;
  Environment& environment_ = at_.replay.environment;
  lang::Names& names_ = at_.world.names;
};

std::string letters_apart(std::string_view joined) {
  std::string spaced;
  for (const char letter : joined) spaced += fmt::format("{}{}", spaced.empty() ? "" : " ", letter);
  return spaced;
}

// Books write `λa.λb. ba` for `λa.λb. b a`.
void mend_joined_names(Attempts& at) {
  const std::string_view joined = at.name_of(at.node);
  if (at.kind != Kind::Variable || joined.size() < 2 || joined.size() > most_joined_letters) return;
  const std::vector<NodeId> path = path_to(at.tree, at.replay.phrase, at.span);
  const auto is_lambda = [&](NodeId node) {
    return at.tree[node].kind == Kind::Fun && !at.tree[node].has(Flag::Sugar) &&
           !at.tree.source->text(inner_span(at.tree, node)).starts_with("fun");
  };
  const auto written = find_own_text(at.tree, at.node, joined);
  if (!written || std::none_of(path.begin(), path.end(), is_lambda)) return;
  at.edit(Slip::Spelling, {{*written, letters_apart(joined)}},
          fmt::format("`{}` is one name; for several, write `{}`", joined, letters_apart(joined)));
}

// Books write `λab. b a`, as their names have one letter each.
void mend_joined_parameters(Attempts& at) {
  const std::string_view letter = at.name_of(at.node);
  if (at.kind != Kind::Variable || letter.size() != 1) return;
  for (const NodeId function : path_to(at.tree, at.replay.phrase, at.span)) {
    if (at.tree[function].kind != Kind::Fun || at.tree[function].has(Flag::Sugar)) continue;
    const NodeId parameter = view::Fun(at.tree, function).parameters.front();
    const std::string_view joined = at.tree.text(parameter);
    const Span opening{inner_span(at.tree, function).begin, at.tree[parameter].span.begin};
    if (at.tree.source->text(opening).starts_with("fun") || joined.size() > most_joined_letters ||
        joined.find(letter) == std::string_view::npos)
      continue;
    const std::string spaced = letters_apart(joined);
    at.edit(Slip::Spelling, {{at.tree[parameter].span, spaced}},
            fmt::format("`{}` is one name; for several, write `{}{}`", joined, at.tree.source->text(opening),
                        spaced));
  }
}

// `let Double n = ...` is read as a pattern.
void mend_capital_letter(Attempts& phrase, NodeId pattern) {
  const lang::Tree& tree = phrase.tree;
  const std::string_view written = phrase.name_of(pattern);
  if (tree[pattern].kind != Kind::Construct || tree[pattern].has(Flag::Parenthesised) ||
      phrase.replay.environment.find(Sort::Constructor, tree[pattern].name, tree[pattern].span) != nullptr)
    return;
  std::string meant(written);
  if (meant[0] < 'A' || meant[0] > 'Z') return;
  meant[0] = static_cast<char>(meant[0] - 'A' + 'a');
  Edits edits;
  for (const NodeId node : nodes_within(tree, phrase.node)) {
    const bool is_same = tree[node].kind == Kind::Construct && tree[node].name == tree[pattern].name;
    if (const auto name = is_same ? find_own_text(tree, node, written) : std::nullopt)
      edits.push_back({*name, meant});
  }
  const std::uint32_t begin = tree[pattern].span.begin;
  with_cause(phrase.edit(Slip::Spelling, std::move(edits), fmt::format("call it `{}`", meant)),
             {begin, begin + static_cast<std::uint32_t>(written.size())},
             fmt::format(
                 "`{}` starts with a capital letter, so it is read as a constructor, not as a name to define",
                 written));
}

}  // namespace

void mend_unbound_name(Attempts& at) {
  const auto sort = sort_named_by(at.kind);
  const auto written = sort ? find_own_text(at.tree, at.node, at.name_of(at.node)) : std::nullopt;
  if (!written) return;
  mend_joined_parameters(at);
  mend_joined_names(at);
  for (const auto& [foreign, own] : foreign_words) {
    if (foreign == at.name_of(at.node))
      at.edit(Slip::Spelling, {{*written, std::string(own)}}, fmt::format("in OCaml, write `{}`", own));
  }
  for (const Name guess : Speller(at, *sort).guesses()) {
    if (!at.repairs.empty()) return;
    const std::string_view meant = at.world.names.text(guess);
    const bool is_in_module = meant.ends_with(fmt::format(".{}", at.name_of(at.node)));
    at.edit(Slip::Spelling, {{*written, std::string(meant)}},
            is_in_module ? fmt::format("it is in a module that is not open: write `{}`", meant)
                         : fmt::format("did you mean `{}`?", meant));
  }
}

void mend_foreign_spelling(Attempts& phrase) {
  // OCaml reads Standard ML's `fn x => e` as an operator between applications.
  Edits edits;
  for (const NodeId node : nodes_within(phrase.tree, phrase.node)) {
    const lang::Node& at = phrase.tree[node];
    if (at.kind == Kind::Binding) mend_capital_letter(phrase, view::Binding(phrase.tree, node).pattern);
    if (at.kind != Kind::Variable) continue;
    const std::string_view name = phrase.name_of(node);
    if (name == "fn" || name == "=>") edits.push_back({at.span, name == "fn" ? "fun" : "->"});
  }
  if (edits.size() < 2) return;
  sort_by_place(edits);
  const Span first = edits.front().span;
  with_cause(phrase.edit(Slip::Spelling, std::move(edits), "in OCaml, `fn x => e` is written `fun x -> e`"),
             first, "unbound value `fn`");
}

}  // namespace mgu::infer::errors
