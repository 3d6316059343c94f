// Tables from source to type. tests/oracle/corners.txt holds many more programs to OCaml's own answers.
#include "infer/session.hpp"
#include "tests/catch.hpp"

namespace mgu::infer {
namespace {

struct Example {
  std::string source;
  std::string expected;
};

lang::SourcePtr program(const std::string& text) {
  return std::make_shared<const lang::Source>("test", text);
}

// The signature, or else the kind of the first error.
std::string result_of(const Report& report) {
  return report.ok() ? report.signature : std::string(lang::name_of(report.diagnostics.front().kind));
}

std::string type_in(lang::Dialect dialect, const std::string& expression) {
  return result_of(Session({.dialect = dialect}).type_of(program(expression)));
}

TEST_CASE("expressions have their principal types in both dialects") {
  const Example row = GENERATE(values<Example>({
      {"(1, 2., 'c', \"s\", true, (), 1l, 1L, 1n)",
       "int * float * char * string * bool * unit * int32 * int64 * nativeint"},
      {"fun x y z -> x z (y z)", "('a -> 'b -> 'c) -> ('a -> 'b) -> 'a -> 'c"},
      {"fun f -> (f 1, [f 2])", "(int -> 'a) -> 'a * 'a list"},
      {"fun x -> ((x, x), [(x, fun () -> x)])", "'a -> ('a * 'a) * ('a * (unit -> 'a)) list"},
      {"let id x = x in (id id) (id 1)", "int"},
      {"fun x -> let y = x in (y 1, y true)", "type"},
      {"fun x -> let f y = (x, y) in (f 1, f true)", "'a -> ('a * int) * ('a * bool)"},
      {"fun x -> let f y = if true then x else y in f", "'a -> 'a -> 'a"},
      {"let rec even n = n = 0 || odd (n - 1) and odd n = n <> 0 && even (n - 1) in odd", "int -> bool"},
      {"let rec f x = (f 1, f true) in f", "type"},
      {"let rec f : 'a. 'a -> int = fun x -> f (x, x) in f", "'a -> int"},
      {"fun x -> x x", "type"},
      {"function [] | [_] -> None | x :: y :: _ when x < y -> Some x | _ -> None", "'a list -> 'a option"},
      {"function None as x -> x | Some _ -> Some 1", "'a option -> int option"},
      {"fun f -> match f () with x -> x | exception Failure s -> s", "(unit -> string) -> string"},
      {"fun a s -> a.(0) <- s.[1]", "char array -> string -> unit"},
      {"fun r -> for i = 1 to 9 do r := !r + i done", "int ref -> unit"},
      {"fun x -> if x then assert false else lazy x", "bool -> bool lazy_t"},
      {"fun x -> Printf.sprintf \"%a %*d\" x", "(unit -> 'a -> string) -> 'a -> int -> int -> string"},
      {"fun (x : 'key) y -> (y, x)", "'key -> 'a -> 'a * 'key"},
      {"fun (x : 'a) y -> (y, x)", "'a -> 'b -> 'b * 'a"},
      {"nonesuch", "scope"},
      {"Map.Make.nothing", "scope"},
      {"Zarith.zero", "unsupported"},
      {"fun x -> `A x", "unsupported"},
      {"fun x ->", "syntax"},
  }));
  CAPTURE(row.source);
  CHECK(type_in(lang::Dialect::OCaml, row.source) == row.expected);
  CHECK(type_in(lang::Dialect::Textbook, row.source) == row.expected);
}

TEST_CASE("only the OCaml dialect restricts a let to values, until there is mutable state") {
  CHECK(type_in(lang::Dialect::OCaml, "List.map (fun x -> x)") == "'_weak1 list -> '_weak1 list");
  CHECK(type_in(lang::Dialect::Textbook, "List.map (fun x -> x)") == "'a list -> 'a list");
  CHECK(type_in(lang::Dialect::OCaml, "List.rev []") == "'a list");
  CHECK(type_in(lang::Dialect::Textbook, "ref []") == "'_weak1 list ref");
  CHECK(type_in(lang::Dialect::Textbook, "[| [] |]") == "'_weak1 list array");
}

TEST_CASE("long signatures break where OCaml breaks them") {
  const Example row = GENERATE(values<Example>({
      {"let the_first_of_many (first : (int * string) list) (second : (int * string) list) (third : (int * "
       "string) list) = first",
       "val the_first_of_many :\n  (int * string) list ->\n  (int * string) list -> (int * string) list -> "
       "(int * string) list\n"},
      {"type shape = Circle of float | Rectangle of float * float | Triangle of float * float * float",
       "type shape =\n    Circle of float\n  | Rectangle of float * float\n  | Triangle of float * float * "
       "float\n"},
      {"type student = { family_name : string; given_name : string; mutable marks : int list }",
       "type student = {\n  family_name : string;\n  given_name : string;\n  mutable marks : int list;\n}\n"},
  }));
  CHECK(result_of(check_program(program(row.source), {}, std::nullopt)) == row.expected);
}

TEST_CASE("a failed phrase can be undone, weak variables and modules included") {
  Session session({.toplevel = true});
  CHECK(result_of(session.check_or_undo(program("let r = ref []"))) == "val r : '_weak1 list ref\n");
  CHECK(result_of(session.check_or_undo(
            program("let () = r := [Buffer.create 1] let gone = 1 let x = 1 + true"))) == "type");
  CHECK(result_of(session.type_of(program("gone"))) == "scope");
  CHECK(result_of(session.type_of(program("r := [true]; Buffer.create"))) == "int -> Buffer.t");
  CHECK(result_of(session.check_or_undo(program("r := [1];; r"))) == "- : unit\n- : int list ref\n");
}

TEST_CASE("the types of a definition are freed once its scheme is known") {
  Session session({});
  const unify::TermStore& store = session.environment().world.types.store;
  const std::size_t before = store.size();
  REQUIRE(session.check(program("let f x = let g y = (y, [x; x]) in fst (g (snd (g 1)))")).ok());
  CHECK(store.size() - before == 3);  // 'a, 'a list and the arrow
}

}  // namespace
}  // namespace mgu::infer
