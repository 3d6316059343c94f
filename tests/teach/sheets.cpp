// Generated sheets: their keys earn full marks, and no key with a change of meaning does.
#include <fmt/format.h>

#include <map>
#include <set>

#include "teach/derive/expression.hpp"
#include "teach/marks.hpp"
#include "teach/sheet/random.hpp"
#include "teach/text.hpp"
#include "teach/types/typer.hpp"
#include "tests/catch.hpp"

namespace mgu::teach {
namespace {

using Mutants = std::vector<std::string>;

// One mutant for each place where `from` stands.
void replace_each(Mutants& mutants, const std::string& text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + 1))
    mutants.push_back(std::string(text).replace(at, from.size(), to));
}

Mutants mutants_of(const Problem& problem) {
  const std::string& key = problem.answer;
  if (key == "untypable") return {"'a", "int -> int"};
  if (key == "fail") return {"{}"};
  Mutants mutants{"fail"};
  const auto each = [&](std::string_view from, std::string_view to) { replace_each(mutants, key, from, to); };
  if (problem.kind == Kind::Term)
    return {"fail", fmt::format("fun _ -> {}", key), fmt::format("({}) 1", key)};
  each("int", "bool");
  each("bool", "int");
  each(" list", "");
  if (problem.kind == Kind::TypeOf) {
    each("'a", "unit");
    each(" -> ", " * ");
  } else {
    each("g(", "k(");
    each("by Orient", "by Eliminate");
    each("by Eliminate", "by Orient");
    each("by Decompose", "by Eliminate");
    const std::size_t last = key.rfind('{');
    if (key.find("Fail") == std::string::npos) mutants.push_back(key.substr(0, last) + "{}");
  }
  return mutants;
}

TEST_CASE("a key earns full marks, after a trip through its text") {
  for (std::uint64_t seed = 0; seed < 12; ++seed) {
    const Sheet sheet = generate_sheet({.seed = seed, .count = 15, .level = static_cast<int>(seed % 3) + 1});
    const Sheet unanswered = read_sheet(source_from(render(sheet, Answers::Blank, {})));
    const Sheet key = read_sheet(source_from(render(sheet, Answers::Worked, {.ascii = seed % 2 == 0})));
    const Marks marks = grade(key, &unanswered);
    CAPTURE(seed, render(marks, ""));
    REQUIRE(marks.credit() == 15 * full_credit);
    REQUIRE(grade(unanswered).credit() == 0);
  }
}

TEST_CASE("a key with one change of meaning does not") {
  // Derivations have such a test for each method.
  const std::vector kinds{Kind::TypeOf, Kind::Unify, Kind::Steps, Kind::Term};
  std::size_t tried = 0;
  for (std::uint64_t seed = 0; seed < 15; ++seed) {
    const int level = static_cast<int>(seed % 3) + 1;
    for (Problem problem :
         generate_sheet({.seed = seed, .count = 8, .kinds = kinds, .level = level, .ascii = true}).problems) {
      for (const std::string& mutant : mutants_of(problem)) {
        problem.answer = mutant;
        CAPTURE(problem.question, mutant);
        REQUIRE(grade(problem).credit < full_credit);
        ++tried;
      }
    }
  }
  CHECK(tried > 500);
}

TEST_CASE("a garbled answer is marked like any other") {
  Random random(1, "");
  for (const Problem& problem : generate_sheet({.count = 40}).problems) {
    for (int attempt = 0; attempt < 50; ++attempt) {
      std::string text = problem.answer;
      for (int edits = random.between(1, 4); edits > 0; --edits) {
        const std::size_t place = random.index(text.size() + 1);
        const std::size_t length = random.index(6);
        text.replace(place, length,
                     random.pick({"",  "(",   ")",  "{",  "}",        ":", ",", "\n", "|-", "(A.)", "∀",
                                  ".", " o ", "by", "\"", "instance", "=", "'", "/",  "[",  "\x01"}));
      }
      const std::string sheet =
          fmt::format("1. {}: {}\nanswer: {}", name_of(problem.kind), problem.question, text);
      CAPTURE(sheet);
      REQUIRE(grade(read_sheet(source_from(sheet))).problems.at(0).is_judged);
    }
  }
}

TEST_CASE("a long sheet repeats nothing, and has its share of each outcome") {
  for (int level = 1; level <= 2; ++level) {
    std::set<std::string> questions;
    std::map<std::string, int> counts;
    for (const Problem& problem : generate_sheet({.count = 210, .level = level}).problems) {
      CHECK(questions.insert(problem.question).second);
      const std::string shown = problem.answer + working(problem, {});
      for (const std::string_view sign :
           {"Fail by Decompose", "Fail by Eliminate", "instantiates", "Instance"}) {
        if (shown.find(sign) != std::string::npos)
          ++counts[fmt::format("{} {}", name_of(problem.kind), sign)];
      }
    }
    for (const char* share : {"type Fail by Decompose", "type Fail by Eliminate", "type instantiates",
                              "unify Fail by Decompose", "unify Fail by Eliminate", "steps Fail by Decompose",
                              "steps Fail by Eliminate", "derive Instance"}) {
      CAPTURE(level, share);
      CHECK(counts[share] >= 4);  // a tenth of the kind
    }
  }
}

struct Class {
  Class(SheetRequest request, int students) {
    for (int student = 0; student < students; ++student) {
      request.student = fmt::format("s{}", student);
      sheets.push_back(generate_sheet(request));
    }
  }
  std::vector<Sheet> sheets;
};

bool fails(const Problem& problem) {
  return is_among(problem.answer, {"fail", "untypable"}) || problem.answer.find("Fail") != std::string::npos;
}

// The judgments of a derivation, the steps that solve equations, or the nodes of a term.
int size_of(const Problem& problem) {
  if (problem.kind == Kind::TypeOf || problem.kind == Kind::Term) {
    TypeTable table;
    Typer typer(table);
    const lang::Tree tree = typer.parse(problem.kind == Kind::Term ? problem.answer : problem.question);
    return static_cast<int>(size_of(read_expression(tree, typer.names(), tree.root)));
  }
  const std::string shown = problem.kind == Kind::Unify ? working(problem, {}) : problem.answer;
  int count = 0;
  for (const std::string_view line : lines_of(shown))
    count += line.find(problem.kind == Kind::Derive ? "⊢" : " on (") == std::string_view::npos ? 0 : 1;
  return count;
}

TEST_CASE("the sheets of a class are equal, and each is its student's own") {
  // The first level has the fewest problems to go round.
  const auto [level, students] = GENERATE(std::pair(1, 30), std::pair(2, 7), std::pair(3, 7));
  const Class all({.seed = 11, .level = level}, students);
  std::map<std::string, int> times_set;
  std::set<std::vector<std::uint32_t>> failing;
  std::vector<std::set<int>> sizes(10);
  for (const Sheet& sheet : all.sheets) {
    std::vector<std::uint32_t> numbers;
    for (const Problem& problem : sheet.problems) {
      CHECK(problem.kind == all.sheets[0].problems[problem.number - 1].kind);
      sizes[problem.number - 1].insert(size_of(problem));
      CHECK(++times_set[problem.question] <= std::max(1, students * 15 / 100));
      if (fails(problem)) numbers.push_back(problem.number);
    }
    CHECK(numbers.size() == 2);
    failing.insert(numbers);
  }
  CHECK(failing.size() > 2);
  for (const Problem& problem : all.sheets[0].problems) {
    const std::set<int>& seen = sizes[problem.number - 1];
    CAPTURE(level, problem.number);
    CHECK(*seen.rbegin() - *seen.begin() <= (problem.kind == Kind::Derive ? 0 : 2));
  }
}

TEST_CASE("a class's derivations differ in length by at most 30%, by any method") {
  for (const Method method : all_methods) {
    std::set<std::size_t> lengths;
    const Class all({.count = 1, .kinds = {Kind::Derive}, .level = 1, .method = method}, 12);
    for (const Sheet& sheet : all.sheets) lengths.insert(lines_of(sheet.problems[0].answer).size());
    CAPTURE(name_of(method));
    CHECK(*lengths.rbegin() * 10 <= *lengths.begin() * 13);
  }
}

TEST_CASE("answers with no thought in them earn under 0.15") {
  for (const Kind kind : {Kind::TypeOf, Kind::Unify, Kind::Steps, Kind::Term}) {
    Sheet sheet = generate_sheet({.seed = 3, .count = 14, .kinds = {kind}, .level = 1});
    const std::string_view sample = sample_of(sheet.problems[0]);
    for (const std::string_view pattern : std::initializer_list<std::string_view>{
             "fail", "int", "'a", "'a -> 'a", "{}", "fun x -> x", "= Fail by Decompose", "fail or {}", "@",
             "{@}", "{@} by Eliminate", "Unify {@}\n= {}", sample}) {
      for (Problem& problem : sheet.problems) {
        problem.answer = pattern;
        if (const std::size_t at = pattern.find('@'); at != std::string_view::npos)
          problem.answer.replace(at, 1, problem.question);
      }
      CAPTURE(name_of(kind), pattern);
      CHECK(grade(sheet).credit() < 15 * 14);
    }
  }
}

}  // namespace
}  // namespace mgu::teach
