// How many errors there are, where, and in what order. tests/files/fail_* hold whole messages.
#include <fmt/format.h>

#include "infer/session.hpp"
#include "tests/catch.hpp"

namespace mgu::infer {
namespace {

struct Row {
  std::string source;
  std::string expected;
};

Diagnostics errors_in(const std::string& text) {
  return Session({}).check(std::make_shared<const lang::Source>("test.ml", text)).diagnostics;
}

std::string marked(const lang::Diagnostic& error) { return std::string(error.source->text(error.span)); }

std::string repeated(std::string_view text, int count) {
  std::string all;
  while (count-- > 0) all += text;
  return all;
}

TEST_CASE("what is missing is named, though no fix can supply it") {
  const Row row = GENERATE(values<Row>({
      {"let f x = if x > 0 then x + 1", "add an `else`"},
      {"let n = List.length (List.map [1])", "`List.map` is missing its 1st argument"},
      {"let n = 1 + List.fold_left (+)",
       "`List.fold_left` is missing arguments: it takes 3, and here it has 1"},
  }));
  INFO(row.source);
  const lang::Diagnostic error = errors_in(row.source).at(0);
  CHECK(error.hints.at(0).find(row.expected) != std::string::npos);
}

TEST_CASE("errors come in the order of the source") {
  const Diagnostics errors =
      errors_in("let l = [1, 2]\nlet a = nowhere\nlet f x = List.hd l + 1,\n  not 2, neither");
  REQUIRE(errors.size() == 4);
  CHECK(marked(errors[0]) == "[1, 2]");
  CHECK(marked(errors[1]) == "nowhere");
  CHECK(marked(errors[2]) == "2");
  CHECK(marked(errors[3]) == "neither");
}

TEST_CASE("a hint that would not type-check is not given") {
  const std::string source = GENERATE(values<std::string>({
      "let total1 = \"a\" let n = total + 1",
      "let f n = 1 + f",
      "let n = true + 1",
      "let x = sqrt (succ true)",
      "let b = not [1, 2]",
      "let s : unit = print_int -1.5",
  }));
  INFO(source);
  CHECK(errors_in(source).at(0).hints.empty());
}

TEST_CASE("the odd one out is marked, and the mark is what the sentence is about") {
  const Row row = GENERATE(values<Row>({
      {"let l = [true; 1; 2; 3]", "true"},
      {"let f = function 0 -> \"none\" | 1 -> 1 | 2 -> 2 | _ -> 3", "\"none\""},
      {"let f = function \"0\" -> 0 | 1 -> 1 | 2 -> 2 | _ -> 3", "\"0\""},
      {"let f n = n + 1 + n 2", "n"},
      {"let f l = match List.rev l with 0 -> 0 | h :: _ -> h", "0"},
      {"let f x = match x + 1 with 0 -> 0 | None -> 1 | _ -> 2", "None"},
      {"type t = { x : float } let p = { x = 1 }", "1"},
      {"type t = C of { n : int } let f (C r) = not r.n", "r.n"},
      {"let () = while 1 do () done", "1"},
  }));
  INFO(row.source);
  CHECK(marked(errors_in(row.source).at(0)) == row.expected);
}

TEST_CASE("independent errors are all reported, and their consequences are not") {
  const auto [source, count] = GENERATE(table<std::string, std::size_t>({
      {"let a = 1 + true let b = a ^ a let c = \"c\" ^ 2", 2},
      {"let () = print_int true; print_string 2; print_char nowhere", 3},
      {"let f x = (x + 1, x ^ \"a\", x ^ \"b\", x + 2)", 1},
      {"let f x y = sqrt (x * x + y * y)", 1},
      {"type a = X of int type b = X of string let f (v : a) = (v + 1, match v with X n -> n + 1)", 1},
      {"type t = C of { n : int } let f (C [r]) = r.n", 1},
      {"let l = [Nothing; Nothing]", 1},
      {"let n = Bytes.get_int8 + true", 1},
      {repeated("let n = 1 + true\n", 60), 60},
      {"let () = " + repeated("print_int true; ", 60) + "()", 60},
  }));
  INFO(source);
  CHECK(errors_in(source).size() == count);
}

TEST_CASE("one slip in a very long definition is still found") {
  const std::string ones = repeated("1; ", 20'000);
  const std::string source = GENERATE_REF("let l = [" + ones + "true]", "let l = [true; " + ones + "]",
                                          "let n = " + repeated("1 + ", 20'000) + "true");
  const Diagnostics errors = errors_in(source);
  REQUIRE(errors.size() == 1);
  CHECK(marked(errors[0]) == "true");
}

TEST_CASE("a slice is found across a definition of hundreds of lines") {
  std::string source = "let f () = let x = 1 in\n";
  for (int step = 0; step < 8; ++step) source += repeated("print_int (1 + 2);\n", 50) + "let x = x in\n";
  const Diagnostics errors = errors_in(source + "x ^ \"a\"");
  REQUIRE(errors.size() == 1);
  CHECK(errors[0].slice.size() == 11);
}

TEST_CASE("a diagnosis that runs out of steps still gives a type error, and leaves the steps to the rest") {
  std::string source = "let f0 x = (x, x)\n";
  for (int index = 1; index <= 15; ++index)
    source += fmt::format("let f{0} x = f{1} (f{1} x)\n", index, index - 1);
  const Report report = Session({.prints_types = false})
                            .check(std::make_shared<const lang::Source>(
                                "test.ml", source + repeated("let n = f15 1 + 1\n", 3)));
  CHECK(report.diagnostics.size() == 3);
  CHECK(report.status() == 1);
}

}  // namespace
}  // namespace mgu::infer
