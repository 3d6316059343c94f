// Marks a type for a term.
#include <fmt/format.h>

#include <set>

#include "teach/grade/answer.hpp"
#include "teach/grade/reading/claim.hpp"
#include "teach/sheet/question.hpp"
#include "teach/text.hpp"
#include "teach/types/parser.hpp"
#include "unify/notation/type_names.hpp"

namespace mgu::teach {
namespace {

class TypeReader : public ClaimReader {
 public:
  explicit TypeReader(TermQuestion& question) : table_(question.table) {
    if (question.typing.type) expected_ = constructors_in(*question.typing.type);
  }

  [[nodiscard]] Type operator[](std::size_t number) const { return read_[number]; }

  Value read(std::string_view text) override {
    std::string line(text);
    std::replace(line.begin(), line.end(), '\n', ' ');
    TypeParser parser(table_, line);
    const Type type = parser.scheme().type;
    // As the toplevels of OCaml and Standard ML print it.
    const bool is_function = is_among(trimmed(text.substr(parser.lexer().position())), {"= <fun>", "= fn"});
    if (!is_function && parser.lexer().peek().kind != unify::TokenKind::End)
      parser.lexer().expected("`->`, `*` or the end");
    // Any word reads as a constructor.
    for (const std::string& name : constructors_in(type)) {
      if (!expected_.contains(name) && !unify::is_known_type(name) && !unify::is_container(name))
        throw unify::ReadError(fmt::format("`{}` is no type", excerpt(name)),
                               std::min(lowered(text).find(name), text.size()));
    }
    read_.push_back(type);
    return {read_.size() - 1};
  }

  bool agree(std::size_t one, std::size_t other) override {
    return unify::are_variants(table_.store, read_[one], read_[other]);
  }

 private:
  std::set<std::string> constructors_in(Type type) {
    std::set<std::string> names;
    table_.store.walk(type, unify::every_term, [&](Type part) {
      const std::string_view name = table_.constructor_of(part);
      if (!is_among(name, {"", TypeTable::arrow, TypeTable::tuple})) names.emplace(name);
    });
    return names;
  }

  TypeTable& table_;
  std::set<std::string> expected_;
  std::vector<Type> read_;
};

// How an instance falls short of the general type, in the instance's own words.
std::string loss_of_generality(TypeTable& table, Type general, Type instance) {
  const unify::Equation pair{general, instance};
  const unify::Substitution chosen = unify::match(table.store, {&pair, 1}).substitution;
  std::unordered_map<Type, int> uses;
  for (const auto& [variable, type] : chosen) {
    const std::string shown = excerpt(table.print(type));
    if (!table.store.is_variable(type)) return fmt::format("it has `{}` where any type would do", shown);
    if (++uses[type] > 1) return fmt::format("it uses `{}` for two types that need not be the same", shown);
  }
  return "it is less general";
}

}  // namespace

Mark grade_type(TermQuestion& question, const Answer& answer) {
  const std::optional<Type> principal = question.typing.type;
  TypeReader reader(question);
  std::optional<std::size_t> claim;
  try {
    claim = find_claim(answer.text(), answer.question(), reader);
  } catch (const unify::ReadError& error) {
    return answer.unreadable(error);
  }
  if (!claim) return principal ? Mark{Verdict::Wrong, "the term does have a type"} : Mark{Verdict::Correct};
  const Type given = reader[*claim];
  if (!principal || !unify::is_instance_of(question.table.store, given, *principal)) {
    const bool is_too_general = principal && unify::is_instance_of(question.table.store, *principal, given);
    return {Verdict::Wrong, is_too_general ? "this is too general: the term demands more of its parts"
                                           : "the term does not have this type"};
  }
  if (unify::is_instance_of(question.table.store, *principal, given)) return {Verdict::Correct};
  return {Verdict::NotMostGeneral, fmt::format("this is only an instance of the principal type: {}",
                                               loss_of_generality(question.table, *principal, given))};
}

}  // namespace mgu::teach
