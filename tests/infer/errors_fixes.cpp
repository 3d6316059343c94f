// Tables from a slip to its mark and its fix.
#include "infer/session.hpp"
#include "tests/catch.hpp"

namespace mgu::infer {
namespace {

struct SlipRow {
  std::string source;
  std::string mark;
  std::string mended;  // a part of the program after the first fix
};

Diagnostics mistakes_in(const std::string& text) {
  Diagnostics all = Session({}).check(std::make_shared<const lang::Source>("test.ml", text)).diagnostics;
  std::erase_if(all, [](const lang::Diagnostic& one) { return one.severity != lang::Severity::Error; });
  return all;
}

std::string after_fix(const lang::Diagnostic& error, const lang::Fix& fix) {
  return lang::edited(*error.source, {0, static_cast<std::uint32_t>(error.source->text().size())}, fix.edits);
}

// One slip gives one error, whose first fix is the one wanted, and each of whose fixes leaves no error.
void check_slip(const SlipRow& row) {
  INFO(row.source);
  const Diagnostics errors = mistakes_in(row.source);
  REQUIRE(errors.size() == 1);
  const lang::Diagnostic& error = errors[0];
  INFO(lang::render(error, {}));
  CHECK(std::string(error.source->text(error.span)) == row.mark);
  REQUIRE_FALSE(error.fixes.empty());
  CHECK(after_fix(error, error.fixes[0]).find(row.mended) != std::string::npos);
  CHECK(error.hints.at(0).ends_with(error.fixes[0].title));
  for (const lang::Fix& fix : error.fixes) CHECK(mistakes_in(after_fix(error, fix)).empty());
}

TEST_CASE("a slip in a call is mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let add x y = x + y let f a b = 1 + add a", "add a", "add a b"},
      {"let add x y = x + y let n = add 1 2 3", "add 1 2 3", "n = add 1 2"},
      {"let l = List.map [1] succ", "[1]", "List.map succ [1]"},
      {R"(let n = String.sub ("ab", 0, 1) ^ "c")", R"(("ab", 0, 1))", R"(String.sub "ab" 0 1)"},
      {"let add (x, y) = x + y let n = add 1 2", "1 2", "add (1, 2)"},
      {R"(let s = read_line ^ "!")", "read_line", "read_line () ^"},
      {R"(let f n c s = String.make n c ^ s let s = f "a" 1 'b')", R"("a")", R"(f 1 'b' "a")"},
      {"let n = abs -1", "-1", "abs (-1)"},
      {"let n = 1 + max -1 2", "-1", "max (-1) 2"},
      {"let () = print_int succ 1", "succ", "print_int (succ 1)"},
      {"let f n = string_of_int n + 1", "n + 1", "string_of_int (n + 1)"},
      {"type t = A of int let n = Fun.id A 1", "A", "Fun.id (A 1)"},
      {"let () = print_int 1 print_int 2", "print_int 1", "print_int 1; print_int 2"},
      {R"(let f l = List.fold_left (fun w n -> n + String.length w) 0 ("a" :: l))", "w n", "fun n w ->"},
  })));
}

TEST_CASE("a slip in an operator or a value is mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let x = 1.5 + 2.5", "+", "1.5 +. 2.5"},
      {"let rec sum = function [] -> 0 | x :: rest -> x + rest", "rest", "x + sum rest"},
      {"let f r = r.contents = 1; if true then r.contents = 2", "=", "r.contents <- 2"},
      {"let x = 1.5 +. 2", "2", "+. 2.0"},
      {"let f (a : int list) (b : int list) = a :: b", "::", "a @ b"},
      {"let rec down n = if n = 0 then [] else n @ down (n - 1)", "@", "n :: down"},
      {"let l : int list = [1, 2, 3]", "[1, 2, 3]", "[1; 2; 3]"},
      {"let r = ref 0 let n = r + 1", "r", "!r + 1"},
      {"let r = ref 0 let () = r = 1", "=", "r := 1"},
      {"let f () = let n = 0 in incr n; !n", "0", "n = ref 0"},
      {"let f l = sqrt (List.length l)", "(List.length l)", "sqrt (float_of_int (List.length l))"},
      {"let next = function None -> None | Some x -> x + 1", "x + 1", "Some (x + 1)"},
      {"let rec sum = function [] -> [] | x :: rest -> x + sum rest", "[]", "[] -> 0"},
      {R"(let show (v : float) = Printf.printf "is %d" v)", "%d", "is %f"},
      {R"(let f s = s.[0] = "a")", R"("a")", "'a'"},
      {"let corner m = m.(0, 1) + 1", "0, 1", "m.(0).(1)"},
      {R"(let initial s = s.[0] ^ ".")", "s.[0]", "String.make 1 s.[0]"},
      {"type s = C of int * (unit -> s) let rec from n = C (n, from (n + 1))", "from (n + 1)",
       "fun () -> from"},
      {"type s = C of int * s Lazy.t let rec from n = C (n, from (n + 1))", "from (n + 1)", "lazy (from"},
      {"let f (n : int Lazy.t) = n + 1", "n", "Lazy.force n + 1"},
      {"type p = { age : int } let f (p : p) = p + 1", "p", "p.age + 1"},
      {"type t = One | Many of t list let rec f = function Many l :: r -> f l :: f r | l -> l", "f l",
       "Many (f l) ::"},
  })));
}

TEST_CASE("a cause is named and mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let x = 5\nprint_int x\n", "print_int x", "\nlet () = print_int x"},
      {"let f () =\n  print_int 1\n  print_int 2", "print_int 1", "print_int 1;\n"},
      {"let f a b = match a with\n  | Some x -> match b with [] -> 0 | _ -> x\n  | None -> 0", "match",
       "_ -> x)\n"},
      {"let f a b = match a with\n  | Some x -> try b x with Exit -> 0\n  | None -> 0", "try",
       "Exit -> 0)\n"},
      {"let f n = if n = 0 then 1 else f (n - 1) + f (n - 2)", "f", "let rec f"},
      {"let f = 1 let f n = if n = 0 then 1 else f (n - 1)", "f", "1 let rec f"},
      {"let n = let even n = n = 0 || odd (n - 1) and odd n = n = 1 in 1", "odd", "let rec even"},
      {"let (seen : int ref list) = ref []", "int ref list", "int list ref"},
      {"let size l : int list = List.length l", "int list", "size (l : int list) ="},
      {"type a = {n : int; m : int} type b = {n : int} let f p = p.n + p.m", "p.n", "f (p : a)"},
      {R"(let copy = List.map Fun.id let a = copy [1] let b = copy ["a"])", "List.map Fun.id",
       "copy x = List.map Fun.id x"},
      {"let Double n = 2 * n", "Double", "let double n"},
      {"let id = fn x => x", "fn", "fun x -> x"},
  })));
}

TEST_CASE("a habit from another language is mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let add a b = a + b + 1 let n = 2 * add(1, 2)", "(1, 2)", "add 1 2"},
      {R"(let () = Printf.printf("%d", 3))", R"(("%d", 3))", R"(printf "%d" 3)"},
      {"let a = [|1; 2|] let b = a[0] + 1", "[0]", "a.(0) + 1"},
      {"let f (m : int array array) i = print_int m[i][i + 1]", "[i]", "m.(i).(i + 1)"},
      {"let f (s : string) = s[0]", "[0]", "s.[0]"},
      {"let l = [1; 2] let b = l[0]", "[0]", "List.nth l 0"},
      {"type t = {x : int; y : int} let p = {x = 1, y = 2}", ",", "{x = 1; y = 2}"},
      {"let f x = return x + 1", "return", "f x = x + 1"},
      {"let f (s : string) = len(s)", "len", "String.length(s)"},
  })));
}

TEST_CASE("a wrong or missing label is mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let f ~size x = size + x let n = f ~sise:1 2", "~sise:1", "f ~size:1 2"},
      {"let f x y = x + y let n = f ~x:1 2", "~x:1", "n = f 1 2"},
      {"let f ?(by = 1) x = x + by let n = f 2 3", "2", "f ~by:2 3"},
      {"let apply ~f x = f x let n = 1 + apply succ 1", "succ", "apply ~f:succ 1"},
  })));
}

TEST_CASE("a misspelt name is mended") {
  check_slip(GENERATE(values<SlipRow>({
      {"let n = List.lenght []", "List.lenght", "List.length"},
      {"let n = Lits.length []", "Lits.length", "List.length"},
      {"let n = length []", "length", "List.length"},
      {"let f count = cuont + 1", "cuont", "count + 1"},
      {R"(let total1 = 1 let total2 = "a" let n = total + 1)", "total", "total1 + 1"},
      {"type t = Circle let c = Circel", "Circel", "c = Circle"},
      {"type t = { width : int } let f r = r.widht", "r.widht", "r.width"},
      {"module M = struct type t = { x : int } end let f r = r.x", "r.x", "r.M.x"},
      {"let f a b = a andalso b", "andalso", "a && b"},
      {"let b = True", "True", "true"},
      {"let f (s : strng) = s", "strng", "string"},
  })));
}

TEST_CASE("a slip that passes in its own definition is found there, and gives one message") {
  check_slip(GENERATE(values<SlipRow>({
      {"let sizes = [1, 2, 3]\nlet n = List.fold_left ( + ) 0 sizes", "[1, 2, 3]", "[1; 2; 3]"},
      {"let total l = let sum = ref 0 in List.iter (fun n -> sum := !sum + n) l; sum\n"
       "let () = print_int (total [1])\nlet more = total [2] + 1",
       "sum", "; !sum"},
      {"let half x y = x / y\nlet a = half 1.0 2.0\nlet b = half 3.0 4.0 +. 1.0\nlet c = sqrt (half 5.0 2.0)",
       "/", "x /. y"},
      {"let sizes = [1, 2]\nlet twice = sizes @ sizes\nlet sizes = ()\nlet n = List.hd twice + 1", "[1, 2]",
       "[1; 2]"},
      {"module M = struct\n  let sizes = [1, 2]\n  let n = List.hd sizes + 1\nend", "[1, 2]", "[1; 2]"},
  })));
}

TEST_CASE("a fix is not offered if it would misguide, or break another definition") {
  const auto [source, unwanted] = GENERATE(table<std::string, std::string>({
      {"let (seen : int list) = ref []", "!"},
      {"let rec rev = function [] -> [] | h :: t -> rev t :: h", "rev t @ h"},
      {"let rev l = List.fold_left (fun x acc -> x :: acc) [] l", "fold_right"},
      {"type t = One | Many of t list let rec f = function Many l :: r -> f l :: f r | l -> l", "@"},
      {"let half x y = x / y\nlet a = half 1 2\nlet b = half 1.0 2.0", "/."},
      {"let half x y = x / y\nlet b = half 1.0 2.0\nlet a = half 1 2", "/."},
      {"let f x = if x > 0 then x + 1", "assert"},
      {R"(let total1 = "a" let n = total + 1)", "total1 +"},
  }));
  INFO(source);
  const lang::Diagnostic error = mistakes_in(source).at(0);
  for (const lang::Fix& fix : error.fixes) CHECK(after_fix(error, fix).find(unwanted) == std::string::npos);
}

}  // namespace
}  // namespace mgu::infer
