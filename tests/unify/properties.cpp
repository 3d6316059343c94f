// What must hold of every answer, on seeded random problems.
#include <set>

#include "tests/catch.hpp"
#include "tests/unify/random_terms.hpp"
#include "unify/generalize.hpp"
#include "unify/notation/print.hpp"
#include "unify/notation/writer.hpp"

namespace mgu::unify::testing {
namespace {

constexpr int rounds = 1500;

struct Posed {
  explicit Posed(const std::string& text) : equations(workspace.read_problem(text).equations()) {}

  Workspace workspace{Notation::Term, declared_variables};
  TermStore& store = workspace.store();
  std::vector<Equation> equations;

  // What the substitution makes of all the variables, as one term.
  TermId effect(const Substitution& substitution) {
    const std::vector<TermId> variables = workspace.variables();
    return substitute(store, substitution, store.compound(builtin::tuple, variables));
  }
};

Substitution random_substitution(RandomTerms& random, Workspace& workspace, std::size_t depth) {
  std::string text;
  for (int index = 0; index < 6; ++index) {
    if (random.below(3) != 0) text += fmt::format("X{} := {},", index, random.term(random.below(depth + 1)));
  }
  return workspace.read_substitution(fmt::format("{{{}}}", text));
}

// A term with every operator and bracket, fully parenthesised.
std::string ornate(RandomTerms& random, std::size_t depth) {
  if (depth == 0) return random.one_of(std::array{"a", "#", "12", "X0", "X1", "[]", "()", "\"s\""});
  const auto part = [&] { return ornate(random, random.below(depth)); };
  const std::string first = part();
  const std::string second = part();
  const std::string third = part();
  const std::string_view shape = random.one_of(
      std::array{"({}) -> ({})", "({})→({})", "({})::({})", "({}) + ({})", "({})-({})", "({})*({})",
                 "({}) * ({}) * ({})", "({})/({})", "({})^({})", "-({})", "({}) list", "({}, {}) either",
                 "f({}, {})", "Set[{}]", "Map<{}, {}>", "({}, {})", "[{}, {}]", "[{} | {}]"});
  return fmt::format(fmt::runtime(shape), first, second, third);
}

std::string flat(RandomTerms& random, std::size_t depth) {
  const std::size_t rows = random.below(4) == 0 ? 2 : 1;
  const std::size_t columns = 1 + random.below(4);
  std::string text;
  for (std::size_t item = 0; item < rows * columns; ++item) {
    if (item > 0) text += item % columns == 0 ? ";" : " ";
    text += depth > 0 && random.below(4) == 0
                ? fmt::format("({})", flat(random, depth - 1))
                : random.one_of(std::array{"a", "is", "1", "+", "-", ">", "×", ",", "="});
  }
  return text;
}

}  // namespace

TEST_CASE("the answer unifies and is idempotent, and a failure is a real one") {
  RandomTerms random(1);
  std::array<int, 3> outcomes{};
  for (int round = 0; round < rounds; ++round) {
    const std::string text = random.problem();
    INFO(text);
    Posed posed(text);
    TermStore& store = posed.store;
    const auto [unifier, failure] = posed.workspace.solve(posed.equations);
    ++outcomes.at(failure ? static_cast<std::size_t>(failure->kind) : 2);
    if (!failure) {
      REQUIRE(unifies(store, unifier, posed.equations));
      REQUIRE(same_substitution(store, unifier, compose(store, unifier, unifier)));
    } else if (failure->kind == Failure::Kind::Occurs) {
      REQUIRE((store.is_variable(failure->left) && failure->left != failure->right));
      REQUIRE(occurs(store, failure->left, failure->right));
    } else {
      REQUIRE_FALSE((store.is_variable(failure->left) || store.is_variable(failure->right)));
      REQUIRE_FALSE(same_constructor(store, failure->left, failure->right));
    }
  }
  for (const int count : outcomes) CHECK(count > rounds / 10);
}

TEST_CASE("the answer is more general than any unifier found by trial") {
  RandomTerms random(2);
  int found = 0;
  int strictly = 0;
  for (int round = 0; round < rounds / 2; ++round) {
    const std::vector<std::string> sides = random.similar(2, 2);
    INFO(sides[0] << " = " << sides[1]);
    Posed posed(fmt::format("{} = {}", sides[0], sides[1]));
    const Solution solution = posed.workspace.solve(posed.equations);
    for (int trial = 0; trial < 20; ++trial) {
      const Substitution guess = random_substitution(random, posed.workspace, 1);
      if (!unifies(posed.store, guess, posed.equations)) continue;
      REQUIRE_FALSE(solution.failure);
      REQUIRE(is_more_general(posed.store, solution.unifier, guess));
      REQUIRE(same_substitution(posed.store, compose(posed.store, solution.unifier, guess), guess));
      found += solution.unifier.empty() ? 0 : 1;
      strictly += is_more_general(posed.store, guess, solution.unifier) ? 0 : 1;
    }
  }
  CHECK(found > 200);
  CHECK(strictly > 200);
}

TEST_CASE("the three algorithms agree up to renaming, and so does the triangular form") {
  RandomTerms random(3);
  for (int round = 0; round < rounds; ++round) {
    const std::string text = random.problem();
    INFO(text);
    Posed posed(text);
    std::vector<std::vector<TermId>> sets;
    sets.reserve(posed.equations.size());
    for (const auto& [left, right] : posed.equations) sets.push_back({left, right});
    const Solution fast = posed.workspace.solve(posed.equations);
    const Solution triangular = posed.workspace.solve(posed.equations, SolvedForm::Triangular);
    const RuleTrace rules = solve_by_rules(posed.store, posed.equations);
    const RobinsonTrace robinson = solve_by_robinson(
        posed.store, sets, [&](TermId left, TermId right) { return posed.workspace.precedes(left, right); });
    for (const auto& failure : {triangular.failure, rules.failure, robinson.failure}) {
      REQUIRE(failure.has_value() == fast.failure.has_value());
    }
    REQUIRE(posed.workspace.has_unifier(posed.equations) == !fast.failure);
    if (fast.failure) continue;

    REQUIRE(are_variants(posed.store, posed.effect(fast.unifier), posed.effect(rules.unifier)));
    REQUIRE(same_substitution(posed.store, fast.unifier, robinson.unifier));
    Substitution unfolded;
    for (std::size_t pass = 0; pass < triangular.unifier.size(); ++pass) {
      unfolded = compose(posed.store, unfolded, triangular.unifier);
    }
    REQUIRE(same_substitution(posed.store, fast.unifier, unfolded));
  }
}

TEST_CASE("the rules reach the same answer in any legal order") {
  RandomTerms random(4);
  for (int round = 0; round < rounds / 2; ++round) {
    const std::string text = random.problem();
    INFO(text);
    Posed posed(text);
    RuleState state{posed.equations};
    bool failed = false;
    while (!state.equations.empty() && !failed) {
      const Rule rule = random.one_of(all_rules);
      RuleOutcome outcome = apply_rule(posed.store, state, rule, random.below(state.equations.size()));
      failed = std::holds_alternative<Failure>(outcome);
      if (auto* next = std::get_if<RuleState>(&outcome)) state = std::move(*next);
    }
    const Solution fast = posed.workspace.solve(posed.equations);
    REQUIRE(failed == fast.failure.has_value());
    if (failed) continue;
    REQUIRE(
        are_variants(posed.store, posed.effect(fast.unifier), posed.effect(composed(posed.store, state))));
  }
}

TEST_CASE("a composition applies one substitution, then the other") {
  RandomTerms random(5);
  for (int round = 0; round < rounds / 2; ++round) {
    Posed posed("{}");
    TermStore& store = posed.store;
    const Substitution first = random_substitution(random, posed.workspace, 2);
    const Substitution second = random_substitution(random, posed.workspace, 2);
    const Substitution both = compose(store, first, second);
    REQUIRE(equal(store, posed.effect(both), substitute(store, second, posed.effect(first))));
    REQUIRE(is_more_general(store, first, both));
    std::set<TermId> bound;
    for (const auto& [variable, term] : both) REQUIRE((variable != term && bound.insert(variable).second));
  }
}

TEST_CASE("a generalisation matches each input, and is an instance of any other that does") {
  RandomTerms random(6);
  for (int round = 0; round < rounds / 2; ++round) {
    const std::string text = random.term(3);
    INFO(text);
    Posed posed(text);
    const TermId common = posed.workspace.read_term(text);
    std::vector<TermId> terms(2 + random.below(2));
    for (TermId& term : terms)
      term = substitute(posed.store, random_substitution(random, posed.workspace, 2), common);
    const Generalization least =
        generalize(posed.store, terms, [&] { return posed.workspace.fresh_variable(); });
    REQUIRE(is_instance_of(posed.store, least.term, common));
    for (std::size_t index = 0; index < terms.size(); ++index) {
      REQUIRE(equal(posed.store, substitute(posed.store, least.back[index], least.term), terms[index]));
      const Match found = match(posed.store, std::array{Equation{least.term, terms[index]}});
      REQUIRE(same_substitution(posed.store, found.substitution, least.back[index]));
    }
  }
}

TEST_CASE("terms renamed apart are variants that share no variable") {
  RandomTerms random(7);
  for (int round = 0; round < rounds / 2; ++round) {
    Posed posed(random.problem());
    const std::vector<TermId> before = sides_of(posed.equations);
    std::vector<TermId> after = before;
    posed.workspace.rename_apart(after);
    REQUIRE(equal(posed.store, before.front(), after.front()));
    std::set<std::string> names;
    for (std::size_t index = 0; index < after.size(); ++index) {
      REQUIRE(are_variants(posed.store, before[index], after[index]));
      for (const TermId variable : variables_of(posed.store, {&after[index], 1})) {
        REQUIRE(names.emplace(posed.workspace.name(variable)).second);
      }
    }
  }
}

TEST_CASE("printing, then reading, gives the same term") {
  const Notation notation = GENERATE(Notation::Term, Notation::Words, Notation::Chars);
  RandomTerms random(8);
  for (int round = 0; round < rounds; ++round) {
    const std::string text =
        notation == Notation::Term ? ornate(random, 5) : flat(random, notation == Notation::Words ? 2 : 1);
    // `is` is two characters, so some of these matrices are ragged.
    if (notation == Notation::Chars && text.find("is") != std::string::npos) continue;
    INFO(text);
    Workspace workspace(notation, declared_variables);
    const TermId term = workspace.read_problem(std::array<std::string_view, 2>{text, "a"}).terms.front();
    Printer printer(workspace, random.below(2) == 0);
    INFO(printer(term));
    REQUIRE(equal(workspace.store(), workspace.read_term(printer.alone(term)), term));
    const Writer writer([&](TermId each) { return printer(each); });
    const std::vector<Equation> read =
        workspace.read_equations(writer.equations(std::array{Equation{term, term}}));
    REQUIRE(read.size() == 1);
    REQUIRE((equal(workspace.store(), read[0].left, term) && equal(workspace.store(), read[0].right, term)));
    const Substitution binding{{workspace.variable("V"), term}};
    REQUIRE(same_substitution(workspace.store(), workspace.read_substitution(writer.substitution(binding)),
                              binding));
  }
}

}  // namespace mgu::unify::testing
