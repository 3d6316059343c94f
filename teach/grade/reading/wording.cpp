#include "teach/grade/reading/wording.hpp"

#include <numeric>

#include "teach/text.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach {
namespace {

constexpr std::size_t longest_clause = 400;

// `list` has a space before and after each word.
bool is_listed(std::string_view word, std::string_view list) {
  if (word.empty()) return false;
  for (auto at = list.find(word); at != std::string_view::npos; at = list.find(word, at + 1)) {
    if (list[at - 1] == ' ' && list[at + word.size()] == ' ') return true;
  }
  return false;
}

// A word that denies by itself.
bool names_failure(std::string_view word) {
  constexpr std::string_view words =
      " fail fails failed failing failure error clash clashes mismatch conflict conflicts contradiction"
      " occurs occur occurscheck circular circularity cyclic cycle infinite impossible unsolvable"
      " unsatisfiable untyped illtyped typeerror incompatible inconsistent invalid rejected ununifiable"
      " dne ";
  if (is_listed(word, words)) return true;
  const bool has_prefix = word.starts_with("un") || word.starts_with("no") || word.starts_with("in");
  return has_prefix && !is_near(word, "unifiable") &&
         (is_near(word, "untypeable") || is_near(word, "untypable") || is_near(word, "nontypable") ||
          is_near(word, "nonunifiable"));
}

// A word that denies after "no" or "not".
bool names_success(std::string_view word) {
  constexpr std::string_view words =
      " type types typed typing typecheck typechecks unify unifies unified unifier unifiers unification mgu "
      "solution solutions solvable solved substitution exist exists possible match compile formed  ";
  return is_listed(word, words) || is_near(word, "typeable") || is_near(word, "typable") ||
         is_near(word, "unifiable");
}

// "I can't type this" is about the student, and "no substitution is needed" is a success.
bool rules_out_denial(const std::vector<std::string>& words) {
  for (std::size_t index = 0; index < words.size(); ++index) {
    const std::string_view next = index + 1 < words.size() ? std::string_view(words[index + 1]) : "";
    const bool thinks = std::find(words.begin(), words.end(), "think") != words.end();
    if (words[index] == "i" && !thinks && !is_listed(next, " believe guess get got ")) return true;
    if (is_listed(words[index],
                  " my me idea sure unsure know whether needed necessary required passes succeeds ok "
                  "annotation twice "))
      return true;
  }
  return false;
}

bool is_plain_word(std::string_view word) {
  return word.size() > 1 && !unify::is_known_type(word) && !unify::is_container(word) &&
         (word == "to" || !unify::resembles_type_variable(word));
}

}  // namespace

std::vector<std::string> words_of(std::string_view text) {
  std::vector<std::string> words;
  while (!text.empty()) {
    const bool is_variable = text.starts_with('\'');
    if (is_variable) text.remove_prefix(1);
    std::string word = opening_word(text);
    text.remove_prefix(word.empty() && !is_variable ? 1 : word.size());
    if (word.empty() || is_variable) continue;
    const bool is_contracted = word.ends_with('n') && (text.starts_with("'t") || text.starts_with("’t"));
    if (is_contracted) text.remove_prefix(text.find('t') + 1);
    if (is_contracted || is_listed(word, " cannot cant doesnt isnt wont dont ")) {
      words.emplace_back("can");
      word = "not";
    }
    words.push_back(std::move(word));
  }
  return words;
}

std::string opening_word(std::string_view text) {
  const auto length = std::find_if_not(text.begin(), text.end(), is_ascii_letter) - text.begin();
  return lowered(text.substr(0, static_cast<std::size_t>(length)));
}

// By Levenshtein's distance.
bool is_near(std::string_view written, std::string_view meant) {
  const std::size_t allowed = meant.size() < 6 ? 0 : meant.size() < 9 ? 1 : 2;
  if (written.size() > meant.size() + allowed || meant.size() > written.size() + allowed) return false;
  std::vector<std::size_t> row(meant.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (const char letter : written) {
    std::size_t diagonal = row[0]++;
    for (std::size_t index = 1; index < row.size(); ++index) {
      const std::size_t replaced = diagonal + (letter == meant[index - 1] ? 0 : 1);
      diagonal = row[index];
      row[index] = std::min({replaced, row[index] + 1, row[index - 1] + 1});
    }
  }
  // Two letters may also have changed places.
  return row.back() <= allowed ||
         (allowed > 0 && row.back() == 2 &&
          std::is_permutation(written.begin(), written.end(), meant.begin(), meant.end()));
}

bool is_denial(std::string_view clause) {
  clause = trimmed(clause).substr(0, longest_clause);
  for (const std::string_view sign : {"⊥", "↯", "✗", "❌", "_|_"}) {
    if (clause.starts_with(sign) || clause.ends_with(sign)) return true;
  }
  const std::vector<std::string> words = words_of(clause);
  if (rules_out_denial(words)) return false;
  const auto is_told = [](const std::string& word) { return !announces(word); };
  if (std::count_if(words.begin(), words.end(), is_told) == 1 &&
      is_listed(*std::find_if(words.begin(), words.end(), is_told), " no none nope false bottom undefined "))
    return clause.find_first_of("{[(>") == std::string_view::npos;

  constexpr std::size_t reach = 5;  // of a negation, as in "does not have a principal type"
  std::size_t negated_until = 0;
  for (std::size_t index = 0; index < words.size(); ++index) {
    const bool is_negated = index < negated_until;
    // "There isn't one", and OCaml's own "an expression was expected".
    if (index > 0 && is_among(words[index - 1] + words[index], {"notone", "wasexpected"})) return true;
    if (words[index] == "then") negated_until = 0;
    if (names_failure(words[index])) return !is_negated;
    if (is_negated && names_success(words[index]))
      return index + 1 == words.size() || !names_failure(words[index + 1]);
    if (is_negation(words[index])) negated_until = index + 1 + reach;
  }
  return false;
}

bool starts_as_prose(std::string_view text) {
  text = trimmed(text);
  if (text.starts_with("i.e") || text.starts_with("e.g")) return true;
  const std::string word = opening_word(text);
  const std::string_view after = text.substr(word.size());
  const std::string_view next = trimmed(after);
  if (word.empty() || after.find_first_of("([<_0123456789") == 0) return false;
  if (!is_plain_word(word)) {
    constexpr std::string_view verbs =
        " is stays remains must has can cannot occurs would takes returns does was needs ";
    if (opening_word(next) == "and") return text.find_first_of("=>") == std::string_view::npos;
    return word == "i" ? opening_word(next).size() > 1 : is_listed(opening_word(next), verbs);
  }
  if (announces(word) || opens_reason(word) || opens_alternative(word)) return true;
  return next.empty() || is_ascii_letter(next.front()) || next.find_first_of(",!'\n") == 0 ||
         next.starts_with(": ") || next == "." || next == ":" || after.starts_with("-");
}

bool is_prose(std::string_view text) {
  if (starts_as_prose(text)) return true;
  const std::vector<std::string> words = words_of(text.substr(0, longest_clause));
  const auto is_english = [](const std::string& word) {
    return word.size() > 1 && (announces(word) || opens_reason(word) || is_negation(word));
  };
  return std::count_if(words.begin(), words.end(), is_english) > 1;
}

bool is_negation(std::string_view word) {
  return is_listed(word, " no not non un never ill unable without neither nor ");
}

bool opens_alternative(std::string_view word) {
  return is_listed(word, " or alternatively otherwise unless else perhaps possibly ");
}

bool opens_reason(std::string_view word) {
  return is_listed(word,
                   " because since as where which for due by when given assuming via using after modulo up "
                   "probably note from with giving if ");
}

bool has_doubt(std::string_view text) {
  const std::vector<std::string> words = words_of(text.substr(0, longest_clause));
  const auto doubts = [](const std::string& word) {
    return is_listed(word, " also might maybe could but if ");
  };
  return std::any_of(words.begin(), words.end(), doubts);
}

bool introduces(std::string_view word) {
  return announces(word) || is_listed(word, " with by via under either ");
}

bool opens_conclusion(std::string_view word) { return is_listed(word, " so therefore thus hence finally "); }

bool announces(std::string_view word) {
  constexpr std::string_view words =
      " the a an its it this that they these s is are be has have of type types typed principal principle"
      " most general polymorphic inferred final overall whole answer ans result solution term expression"
      " function signature scheme mgu unifier unify unifies unifiable unification typable typeable well"
      " substitution subst sigma theta yes success succeeds ok we i my get got obtain find found conclude"
      " think believe would should will following val there gives yields some terms equations ";
  return is_listed(word, words) || opens_conclusion(word);
}

}  // namespace mgu::teach
