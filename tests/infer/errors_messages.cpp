// Tables from a mistake to its place and its hint. tests/files/fail_* hold whole messages.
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

TEST_CASE("each common slip is one error, with its hint") {
  const Row row = GENERATE(values<Row>({
      {"let add x y = x + y let n = 1 + add 1",
       "`add` is missing an argument: it takes 2, and here it has 1"},
      {"let n = List.fold_left (+) [1] + 1", "`List.fold_left` is missing its 2nd argument"},
      {"let add x y = x + y let n = add 1 2 3", "`add` has an extra argument"},
      {"let l = List.map [1] succ", "try `List.map succ [1]`"},
      {"let n = String.sub (\"ab\", 0, 1) ^ \"c\"", "not as a tuple: `String.sub \"ab\" 0 1`"},
      {"let add (x, y) = x + y let n = add 1 2", "as one tuple: `add (1, 2)`"},
      {"let f (n, s) = s ^ string_of_int n let s = f (\"a\", 1)", "items of the tuple may be swapped"},
      {"let x = 1.5 + 2.5", "write `+.` instead of `+`"},
      {"let f x = sqrt (x * x + 1)", "every operator and number"},
      {"let x = 1.5 +. 2", "`2.0`"},
      {"let l = [1; 2] :: [3]", "write `@` instead of `::`"},
      {"let l = 1 @ [2]", "write `::` instead of `@`"},
      {"let l = [1] :: 2", "`[1] @ [2]`"},
      {"let l : int list = [1, 2, 3]", "separate the items with `;`"},
      {"let f (l : int list) = match l with [a, b] -> a | _ -> 0", "separate the items with `;`"},
      {"let f x = if x > 0 then x + 1", "add an `else`"},
      {"let f n = if n = 0 then 1 else n * f (n - 1)", "`let rec`"},
      {"let n = let even n = n = 0 || odd (n - 1) and odd n = n = 1 in 1", "`let rec`"},
      {"let f = 1 let f n = if n = 0 then 1 else f (n - 1)", "here it means an earlier `f`"},
      {"let r = ref 0 let n = r + 1", "`!r`"},
      {"let r = ref 0 let () = r = 1", "`:=`"},
      {"let f a = if true then a.(0) = 1", "`<-`"},
      {"let s = read_line ^ \"!\"", "`read_line ()`"},
      {"let id = fn x => x", "`fun x -> e`"},
      {"let n = abs -1", "`abs (-1)`"},
      {"let n = 1 + max -1 2", "(-1)"},
      {"let () = print_int succ 1", "`print_int (succ 1)`"},
      {"type t = A of int let f (A n) = n let n = f A 1", "`f (A 1)`"},
      {"type t = A of int let n = Fun.id A 1", "`(A 1)`"},
      {"let () = print_int 1 print_int 2", "`;` may be missing"},
      {"let n = List.lenght []", "`List.length`"},
      {"let n = Lits.length []", "`List.length`"},
      {"let n = length []", "`List.length`"},
      {"let f count = cuont + 1", "`count`"},
      {"let total1 = 1 let total2 = \"a\" let n = total + 1", "`total1`"},
      {"type t = Circle let c = Circel", "`Circle`"},
      {"type t = { width : int } let f r = r.widht", "`width`"},
      {"let b = True", "`true`"},
      {"let f (s : strng) = s", "`string`"},
  }));
  INFO(row.source);
  const Diagnostics errors = errors_in(row.source);
  REQUIRE(errors.size() == 1);
  REQUIRE(errors[0].hints.size() == 1);
  INFO(errors[0].hints[0]);
  CHECK(errors[0].hints[0].find(row.expected) != std::string::npos);
}

TEST_CASE("a hint that would not type-check is not given") {
  const std::string source = GENERATE(values<std::string>({
      "let total1 = \"a\" let n = total + 1",
      "let f n = 1 + f",
      "let n = true + 1",
      "let x = sqrt (succ true)",
      "let l : bool list = [1, 2]",
      "let s : unit = print_int -1.5",
  }));
  INFO(source);
  CHECK(errors_in(source).at(0).hints.empty());
}

TEST_CASE("the odd one out is marked, and an annotation is trusted") {
  const Row row = GENERATE(values<Row>({
      {"let l = [true; 1; 2; 3]", "true"},
      {"let f = function 0 -> \"none\" | 1 -> 1 | 2 -> 2 | _ -> 3", "\"none\""},
      {"let f = function \"0\" -> 0 | 1 -> 1 | 2 -> 2 | _ -> 3", "\"0\""},
      {"let f x : string = x + 1", "x + 1"},
      {"let n : int = \"one\"", "\"one\""},
      {"let f (x : int) = match x with None -> 0 | _ -> 1", "None"},
      {"type t = { x : float } let p = { x = 1 }", "1"},
      {"let f x = Printf.printf \"%d\" (x +. 1.)", "(x +. 1.)"},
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
