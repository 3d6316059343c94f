// The same random problems, put to SWI-Prolog's unify_with_occurs_check.
#include <unistd.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <fstream>

#include "tests/catch.hpp"
#include "tests/unify/random_terms.hpp"
#include "unify/problem/workspace.hpp"

namespace mgu::unify::testing {
namespace {

constexpr std::string_view all_variables = "v(X0, X1, X2, X3, X4, X5)";

// Prints `fail`, or what becomes of the variables, with those left over named A, B, ... in order of
// appearance.
constexpr std::string_view program = R"(
:- style_check(-singleton).
holds(Left = Right) :- unify_with_occurs_check(Left, Right).
main :- forall(problem(Variables, Equations),
               (maplist(holds, Equations) -> numbervars(Variables, 0, _), print(Variables), nl ; writeln(fail))).
)";

std::string as_prolog_prints(const Workspace& workspace, TermId term, std::vector<TermId>& seen) {
  const TermStore& store = workspace.store();
  if (store.is_variable(term)) {
    const auto index = static_cast<std::size_t>(std::find(seen.begin(), seen.end(), term) - seen.begin());
    if (index == seen.size()) seen.push_back(term);
    return {static_cast<char>('A' + index)};
  }
  std::string arguments;
  for (const TermId argument : store.arguments(term)) {
    arguments += arguments.empty() ? '(' : ',';
    arguments += as_prolog_prints(workspace, argument, seen);
  }
  return fmt::format("{}{}{}", workspace.name(term), arguments, arguments.empty() ? "" : ")");
}

std::string our_answer(const std::string& problem) {
  Workspace workspace(Notation::Term, declared_variables);
  const Solution solution = workspace.solve(workspace.read_problem(problem).equations());
  if (solution.failure) return "fail";
  std::vector<TermId> seen;
  return as_prolog_prints(
      workspace, substitute(workspace.store(), solution.unifier, workspace.read_term(all_variables)), seen);
}

std::vector<std::string> prolog_answers(const std::vector<std::string>& problems) {
  const std::string stem = std::filesystem::temp_directory_path() / fmt::format("mgu-prolog-{}", getpid());
  std::ofstream source(stem + ".pl");
  source << program;
  for (const std::string& problem : problems)
    source << fmt::format("problem({}, [{}]).\n", all_variables, problem);
  source.close();
  CHECK(std::system(fmt::format("swipl -q -f none -g main -t halt '{0}.pl' > '{0}.out'", stem).c_str()) == 0);

  std::vector<std::string> answers;
  std::ifstream output(stem + ".out");
  for (std::string line; std::getline(output, line);) answers.push_back(line);
  std::filesystem::remove(stem + ".pl");
  std::filesystem::remove(stem + ".out");
  return answers;
}

}  // namespace

TEST_CASE("random problems get the same answers as in SWI-Prolog") {
  if (std::system("command -v swipl > /dev/null") != 0) FAIL("this test needs swipl");
  RandomTerms random(9);
  std::vector<std::string> problems(10'000);
  for (std::string& problem : problems) problem = random.problem();
  const std::vector<std::string> answers = prolog_answers(problems);
  REQUIRE(answers.size() == problems.size());
  for (std::size_t index = 0; index < problems.size(); ++index) {
    INFO(problems[index]);
    REQUIRE(our_answer(problems[index]) == answers[index]);
  }
  const auto failures = std::count(answers.begin(), answers.end(), "fail");
  CHECK(failures > 3'000);
  CHECK(failures < 7'000);
}

}  // namespace mgu::unify::testing
