#include "teach/check/rule_names.hpp"

#include <array>
#include <set>
#include <string>

#include "teach/text.hpp"

namespace mgu::teach::checking {
namespace {

enum class Family : std::uint8_t {
  Constant,
  Number,
  Truth,
  Empty,
  Variable,
  Monadic,
  Dyadic,
  Cons,
  Tuple,
  If,
  Application,
  Function,
  Let,
  LetRec,
  List,
  Match,
  Generalisation,
};

constexpr auto families = std::to_array<std::pair<Family, std::string_view>>({
    {Family::Constant,
     "const constant con cst lit literal val value prim ax axiom string str char float unit"},
    {Family::Number, "int integer num number nat zero intconst constint intlit"},
    {Family::Truth, "bool boolean true false boolconst constbool boollit"},
    {Family::Empty, "nil empty emptylist list"},
    {Family::Variable,
     "var variable id ident identifier name taut inst varinst polyvar varpoly lookup hyp ax axiom"},
    {Family::Monadic, "monop unop uop unary neg not deref fst snd proj hd tl op oper operator prim primop"},
    {Family::Dyadic,
     "binop bop binary op oper operator prim primop arith arithop add plus sum sub minus mul mult "
     "times div rel relop eq equal lt less leq gt cmp comp compare and or concat append"},
    {Family::Cons, "cons binop bop op list"},
    {Family::Tuple, "tuple pair prod product binop bop op"},
    {Family::If, "if ite cond conditional ifthenelse ifelse"},
    {Family::Application, "app ap appl apply application comb call funapp arrowe arrowelim earrow elim mp"},
    {Family::Function,
     "fun func function fn abs abst abstr abstraction absinf lam lambda arrowi arrowintro iarrow intro"},
    {Family::Let, "let letpoly polylet letin letgen letpair lettuple"},
    {Family::LetRec, "letrec rec fix letfix"},
    {Family::List, "list"},
    {Family::Generalisation, "gen generalise generalize generalisation generalization"},
    {Family::Match, "match case matchlist listmatch caselist listcase matchpair"},
});

// Its letters in lower case, with words for the signs.
std::string letters_of(std::string_view name) {
  std::string letters;
  for (; !name.empty(); name.remove_prefix(1)) {
    if (name.starts_with("->") || name.starts_with("→")) letters += "arrow";
    if (name.starts_with("λ")) letters += "lambda";
    if (is_ascii_letter(name[0])) letters += name[0];
  }
  return lowered(letters);
}

// By one letter more, less or changed, or by two that have changed places.
bool is_slip_of(std::string_view written, std::string_view meant) {
  const auto [one, other] = std::mismatch(written.begin(), written.end(), meant.begin(), meant.end());
  written.remove_prefix(static_cast<std::size_t>(one - written.begin()));
  meant.remove_prefix(static_cast<std::size_t>(other - meant.begin()));
  if (written.empty() || meant.empty()) return written.size() + meant.size() <= 1;
  const bool are_swapped =
      written.size() > 1 && meant.size() > 1 && written[0] == meant[1] && written[1] == meant[0];
  return written.substr(1) == meant.substr(1) || written.substr(1) == meant || written == meant.substr(1) ||
         (are_swapped && written.substr(2) == meant.substr(2));
}

std::set<Family> families_of(std::string_view name) {
  std::string letters = letters_of(name);
  if (letters.ends_with("rule")) letters.resize(letters.size() - 4);
  std::set<Family> found;
  // An exact name is never taken for a slip of another.
  for (const bool allows_slips : {false, true}) {
    for (const std::string_view prefix : {"", "t", "ct", "ty", "type", "w", "c", "hm", "rule"}) {
      if (!letters.starts_with(prefix)) continue;
      const std::string_view core = std::string_view(letters).substr(prefix.size());
      for (auto [family, names] : families) {
        for (; !names.empty(); names.remove_prefix(std::min(names.find(' '), names.size() - 1) + 1)) {
          const std::string_view known = names.substr(0, names.find(' '));
          const bool is_long = core.size() + known.size() >= 7;
          if (allows_slips ? is_long && is_slip_of(core, known) : core == known) found.insert(family);
        }
      }
      if (!found.empty()) return found;
    }
  }
  return found;
}

}  // namespace

bool is_rule_name(std::string_view name) { return !families_of(name).empty(); }

bool is_monadic_rule(std::string_view name) { return families_of(name).contains(Family::Monadic); }

bool is_rule_for(std::string_view name, const Expression& term, bool is_assumed) {
  using Form = Expression::Form;
  const std::set<Family> named = families_of(name);
  const auto is = [&](Family family) { return named.contains(family); };
  switch (term.form) {
    case Form::Constant:
      return is(Family::Constant) || (is(Family::Number) && term.text.find_first_of("-0123456789") == 0) ||
             (is(Family::Truth) && term.literal_type == "bool") || (is(Family::Empty) && term.text == "[]");
    case Form::Variable:
      return is(Family::Variable) ||
             (!is_assumed && (is(Family::Constant) || is(Family::Monadic) || is(Family::Dyadic)));
    case Form::MonOp: return is(Family::Monadic);
    case Form::BinOp:
      return is(term.text == "," ? Family::Tuple : term.text == "::" ? Family::Cons : Family::Dyadic);
    case Form::If: return is(Family::If);
    case Form::App: return is(Family::Application);
    case Form::Fun: return is(Family::Function);
    case Form::Let: return is(Family::Let);
    case Form::LetRec: return is(Family::LetRec);
    case Form::Tuple: return is(Family::Tuple) && !is(Family::Dyadic);
    case Form::List: return is(Family::List);
    case Form::Match: return is(Family::Match);
  }
  return false;
}

}  // namespace mgu::teach::checking
