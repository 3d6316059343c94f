#include <vector>

#include "tests/catch.hpp"
#include "tests/lang/outline.hpp"

using namespace mgu::lang;
using testing::Reading;

namespace {

using Table = std::vector<std::pair<std::string, std::string>>;

void check_trees(Entry entry, Dialect dialect, const Table& table) {
  for (const auto& [text, tree] : table) {
    INFO(text);
    CHECK(Reading(text, entry, dialect).result() == tree);
  }
}

void check_expressions(const Table& table) { check_trees(Entry::Expression, Dialect::OCaml, table); }

void check_items(Entry entry, Table table) {
  for (auto& row : table)
    row.second = fmt::format("({} {})", entry == Entry::Interface ? "Signature" : "Structure", row.second);
  check_trees(entry, Dialect::OCaml, table);
}

std::string repeated(std::string_view piece, int times) {
  std::string text;
  while (times-- > 0) text += piece;
  return text;
}

}  // namespace

TEST_CASE("operators have OCaml's precedence") {
  check_expressions({
      {"a + b * c - d", "(- (+ a (* b c)) d)"},
      {"a ** b lsl c mod d", "(mod (** a (lsl b c)) d)"},
      {"a :: b :: c @ d ^ e", "(@ (Cons a (Cons b c)) (^ d e))"},
      {"a || b && c != d |> e", "(|| a (&& b (|> (!= c d) e)))"},
      {"a := b, c, d := e", "(:= a (:= (Tuple b c d) e))"},
      {"- a ** b", "(** (~- a) b)"},
      {"-. f x", "(~-. (f x))"},
      {"f -1", "(- f 1)"},
      {"- 1 * -(2.0)", "(* - 1 -(2.0))"},
      {"-. 1", "(~-. 1)"},
      {"!r.x", "(GetField x (! r))"},
      {"f a ## b.c", "(f (## a (GetField c b)))"},
      {"a + b [@x] * c", "(* (+ a b) c)"},
      {"a + r.x <- b, c", "(+ a (SetField x r (Tuple b c)))"},
  });
}

TEST_CASE("a form that starts with a keyword takes all that it can") {
  check_expressions({
      {"1 + if a then b else c + 2", "(+ 1 (If a b (+ c 2)))"},
      {"a, fun x -> x, b", "(Tuple a (Fun x (Tuple x b)))"},
      {"if a then b; c", "(Sequence (If a b) c)"},
      {"if a then if b then c else d", "(If a (If b c d))"},
      {"let x = 1 in a; b;", "(Let (Binding x 1) (Sequence a b))"},
      {"[fun x -> x; b]", "(List (Fun x (Sequence x b)))"},
      {"match a with A -> match b with B -> 1 | C when c -> 2",
       "(Match a (Case (Construct A) (Match b (Case (Construct B) 1) (Case (Construct C) c 2))))"},
      {"assert a = lazy b", "(= (Assert a) (Lazy b))"},
      {"for i = 9 downto 0 do while a do b done done", "(For/downto i 9 0 (While a b))"},
  });
}

TEST_CASE("paths, records and indexing") {
  check_expressions({
      {"M.N.f M.C M.( + )", "(M.N.f (Construct M.C) M.+)"},
      {"M.(a), M.[b], M.{c}",
       "(Tuple (LocalOpen M a) (LocalOpen M (List b)) (LocalOpen M (Record (Field c c))))"},
      {"let open! M.N in a", "(LocalOpen M.N a)"},
      {"r.M.f.g", "(GetField g (GetField M.f r))"},
      {"{r.a with M.x; y : t = e; z : u;}",
       "(RecordWith (GetField a r) (Field M.x x) (Field y (Annotated e t)) (Field z (Annotated z u)))"},
      {"a.(i).[j] <- c", "(String.set (Array.get a i) j c)"},
      {"(::) (a, b)", "(Cons a b)"},
      {"C (a, b)", "(Construct C (Tuple a b))"},
      {"[| |], [|a;|], begin end", "(Tuple Array (Array a) ())"},
      {"let exception E of t in let module M = N in a",
       "(LetException (Constructor E t) (LetModule M (ModulePath N) a))"},
  });
}

TEST_CASE("bindings and patterns") {
  check_expressions({
      {"let rec f x y : t = e and g = h in a",
       "(Let/rec (Binding f (Fun x y (Annotated e t))) (Binding g h) a)"},
      {"let f : 'a. 'a = e in a", "(Let (Binding (Annotated f (TypeForall 'a 'a)) e) a)"},
      {"let ( * ) a = e and (a, _) : t = e in a",
       "(Let (Binding * (Fun a e)) (Binding (Annotated (Tuple a _) t) e) a)"},
      {"function a :: b, c | d as e -> 1", "(Function (Case (Alias e (Or (Tuple (Cons a b) c) d)) 1))"},
      {"function C D x :: _ -> 1", "(Function (Case (Cons (Construct C (Construct D x)) _) 1))"},
      {"function 'a' .. 'z' | -1 | exception E -> 1",
       "(Function (Case (Or (Or 'a' .. 'z' -1) (ExceptionPattern (Construct E))) 1))"},
      {"fun {a; b = [c]; _} (lazy d) : t -> e",
       "(Fun (Record (Field a a) (Field b (List c))) (Lazy d) (Annotated e t))"},
  });
}

TEST_CASE("lexical corners") {
  check_expressions({
      {"f 0x1F 0b1_0 0o7 1_000L 1. 1e-3 0x1.8p3", "(f 0x1F 0b1_0 0o7 1_000L 1. 1e-3 0x1.8p3)"},
      {"f 4611686018427387904 0x7fffffffffffffff 0xffffffffl",
       "(f 4611686018427387904 0x7fffffffffffffff 0xffffffffl)"},
      {R"(f '\'' '"' '\065' x' x'')", R"((f '\'' '"' '\065' x' x''))"},
      {R"x(a (* (* "*)" *) '"' it's {|*)|} *) b)x", "(a b)"},
      {"f {id|a|}b|id}", "(f {id|a|}b|id})"},
      {"#!/bin/ocaml\na\n# 7 \"b.ml\"\nb", "(a b)"},
      {"a::-1::b", "(Cons a (Cons -1 b))"},
      {"fn x => e", "(=> (fn x) e)"},
  });
}

TEST_CASE("a string's value has its escapes read") {
  for (const auto& [text, value] : Table{{R"("a\n\t\\\"\065\x41\o101\q")", "a\n\t\\\"AAA\\q"},
                                         {R"("\u{3bb}\u{}")", "λ\\u{}"},
                                         {"\"a\\\n   b\"", "ab"},
                                         {R"({x|\n|x})", "\\n"},
                                         {R"(( (* "no" *) begin[@a "no"] "yes"; end ))", "yes"}}) {
    const Reading reading(text, Entry::Expression);
    REQUIRE(reading.ok());
    CHECK(string_value(reading.parsed.tree, reading.parsed.tree.root) == value);
  }
}

TEST_CASE("types and schemes") {
  check_trees(
      Entry::Scheme, Dialect::Textbook,
      {{"'a * b list -> (c, _) M.t -> d", "(TypeArrow (TypeTuple 'a (list b)) (TypeArrow (M.t c _) d))"},
       {"(a -> b) * c as 'x", "(TypeAlias x (TypeTuple (TypeArrow a b) c))"},
       {"forall 'a 'b. 'a", "(TypeForall 'a 'b 'a)"},
       {"ALL 'a.'a", "(TypeForall 'a 'a)"},
       {"∀α.∀β. α × β → ⍺", "(TypeForall 'α 'β (TypeArrow (TypeTuple 'α 'β) '⍺))"}});
  check_trees(Entry::Assumption, Dialect::Textbook, {{"( + ) : ∀α. α", "(ValueItem + (TypeForall 'α 'α))"}});
}

TEST_CASE("the textbook dialect") {
  check_trees(Entry::Expression, Dialect::Textbook,
              {{"λx y.x", "(Fun x y x)"},
               {"λf.λx.!f (x);;", "(Fun f (Fun x ((! f) x)))"},
               {"\\x -> \\y. x", "(Fun x (Fun y x))"},
               {"λf:int→α. f", "(Fun (Annotated f (TypeArrow int 'α)) f)"},
               {"map λx. x", "(map (Fun x x))"},
               {"fn (a, b) => fn c => a", "(Fun (Tuple a b) (Fun c a))"},
               {"let fn = g in fn fn (fn x => x)", "(Let (Binding fn g) (fn fn (Fun x x)))"},
               {"fun x → x × 2", "(Fun x (* x 2))"}});
}

TEST_CASE("items") {
  check_items(
      Entry::Implementation,
      {{"let x = 1 in x;; let y = 2 [@@a] [@@@b] ;; y",
        "(ExpressionItem (Let (Binding x 1) x)) (LetItem (Binding y 2)) (ExpressionItem y)"},
       {"type (+'a, _) t = private A | B of a * b and u",
        "(TypeItem/rec (TypeDeclaration/private t (TypeParameters 'a/+ _) Empty (VariantType (Constructor A) "
        "(Constructor B a b))) "
        "(TypeDeclaration u TypeParameters Empty Empty))"},
       {"type nonrec t = M.t = {mutable x : a}",
        "(TypeItem (TypeDeclaration t TypeParameters M.t (RecordType (FieldType/mutable x a))))"},
       {"exception E of {x : a} exception F = M.E",
        "(ExceptionItem (Constructor E (RecordType (FieldType x a)))) (ExceptionAlias F (Construct M.E))"},
       {"external f : t = \"a\"", "(ExternalItem f t \"a\")"},
       {"module M : S with type t := a = struct include N end open M",
        "(ModuleItem M (Ascription (Structure (IncludeItem (ModulePath N))) (WithTypes (ModuleTypePath S) "
        "(TypeDeclaration/:= t TypeParameters a Empty)))) (OpenItem (ModulePath M))"},
       {"#use \"a.ml\";; #trace List.map;;", "(Directive use \"a.ml\") (Directive trace)"}});
  check_items(Entry::Interface,
              {{"val x : t module M : sig end module N = M",
                "(ValueItem x t) (ModuleSpec M Signature) (ModuleItem N (ModulePath M))"},
               {"module type S = module type of M include S",
                "(ModuleTypeItem S (ModuleTypeOf (ModulePath M))) (IncludeItem (ModuleTypePath S))"}});
}

TEST_CASE("labels") {
  check_expressions({
      {"f ~x ~y:1 ?z ?w:v ~(u : t)",
       "(f (LabelledArgument x x) (LabelledArgument y 1) (LabelledArgument/? z z) (LabelledArgument/? w v) "
       "(LabelledArgument u (Annotated u t)))"},
      {"fun ~x ~y:(a, b) ?(z : t = 1) ?w:_ -> x",
       "(Fun (LabelledParameter x x) (LabelledParameter y (Tuple a b)) (LabelledParameter/? z (Annotated z "
       "t) 1) (LabelledParameter/? w _) x)"},
      {"(f : x:a -> ?y:b -> c)", "(Annotated f (TypeArrow x a (TypeArrow/? y b c)))"},
      {"a < g ?x ()", "(< a (g (LabelledArgument/? x x) ()))"},
  });
}

TEST_CASE("binding operators, local types and local modules") {
  check_expressions({
      {"let* x = a and+ y in x", "(LetOperator (OperatorBinding let* x a) (OperatorBinding and+ y y) x)"},
      {"fun (type a b) x -> x", "(Fun (LocalType a) (LocalType b) x x)"},
      {"let f : type a. a = g in f", "(Let (Binding (Annotated f (LocalTypeForall (LocalType a) a)) g) f)"},
      {"let open F (X) in a", "(LetOpen (FunctorApply (ModulePath F) (ModulePath X)) a)"},
      {"fun effect -> match effect with effect -> \\#a \\#let",
       "(Fun effect (Match effect (Case effect (a \\#let))))"},
      {"Été café", "(Construct Été café)"},
  });
}

TEST_CASE("functors") {
  check_items(
      Entry::Implementation,
      {{"module F (X : S) () : R = G (X) ()",
        "(ModuleItem F (Functor (FunctorParameter X (ModuleTypePath S)) (Functor FunctorParameter "
        "(Ascription (FunctorApply (FunctorApply (ModulePath G) (ModulePath X))) (ModuleTypePath R)))))"},
       {"module type F = S -> R with module M := F(N)",
        "(ModuleTypeItem F (FunctorType (FunctorParameter (ModuleTypePath S)) (WithTypes (ModuleTypePath R) "
        "(WithModule/:= M (ModulePath F(N))))))"}});

  const Reading reading("Set.Make(A.B).t", Entry::Scheme);
  const Names& names = reading.names;
  const Name applied = names.qualifier(reading.parsed.tree[reading.parsed.tree.root].name);
  CHECK(names.text(names.functor(applied)) == "Set.Make");
  CHECK(names.text(names.argument(applied)) == "A.B");
}

TEST_CASE("problems as books print them") {
  check_trees(Entry::Problem, Dialect::Textbook,
              {{"λg:Nat → Bool. λn:Nat.g n",
                "(Fun (Annotated g (TypeArrow Nat Bool)) (Fun (Annotated n Nat) (g n)))"},
               {"λt:T1.t", "(Fun (Annotated t 'T1) t)"},
               {"λb:Buffer.t. b", "(Fun (Annotated b Buffer.t) b)"},
               {"fix g. λn. g n", "(Fix g (Fun n (g n)))"},
               {"fix g:A → A. g", "(Fix (Annotated g (TypeArrow 'A 'A)) g)"},
               {"(fix r.x, (fix f : t))", "(Tuple (fix (GetField x r)) (Annotated (fix f) t))"},
               {"𝜆𝑓. 𝑖𝑓 𝑓 𝑡ℎ𝑒𝑛 f", "(Fun f (If f f))"},
               {"let f x = x", "(Let (Binding f (Fun x x)) f)"},
               {"let a = 1 let b = a;;", "(Let (Binding a 1) (Let (Binding b a) b))"},
               {"let a = 1;; a + 1", "(Let (Binding a 1) (+ a 1))"}});
  CHECK(Reading("[a, b]", Entry::Problem, Dialect::Textbook).parsed.diagnostics.at(0).severity ==
        Severity::Warning);
  CHECK(Reading("[(a, b)]", Entry::Problem, Dialect::Textbook).parsed.diagnostics.empty());
  CHECK(Reading("[a, b]", Entry::Problem, Dialect::OCaml).parsed.diagnostics.empty());
}

TEST_CASE("what is passed over keeps the names that it defines") {
  check_items(
      Entry::Implementation,
      {{"type 'a t = A : int t | B of {x : u} and u = M.v",
        "(Unsupported Constructor:A Constructor:B Field:x Type:t Type:u)"},
       {"type t += A of int", "(Unsupported Constructor:A)"},
       {"let%e f x = 1 and (a, b) = c", "(Unsupported Value:f Value:a Value:b)"},
       {"module rec A : S = X and B : S = Y", "(Unsupported Module:A Module:B)"},
       {"class ['a] c = object end", "(Unsupported Type:c)"},
       {"[%%e]", "Unsupported/anything"},
       {"let f (`A (x, y as z)) (module M : S) = 1",
        "(LetItem (Binding f (Fun (Unsupported Value:z Value:x Value:y) (Unsupported Module:M) 1)))"}});
}

TEST_CASE("attributes are listed") {
  const Reading reading("type t = A [@@deriving show [@inner]] [@@@ocaml.warning \"-8\"]");
  const Tree& tree = reading.parsed.tree;
  REQUIRE(tree.attributes.size() == 2);
  CHECK(tree.has_attribute(tree.children(tree.root).front(), "deriving"));
  CHECK_FALSE(tree.has_attribute(tree.children(tree.root).front(), "warning"));
  CHECK(tree.attributes[1].level == Attribute::Level::Floating);
  CHECK(tree.attributes[1].name == "warning");
  CHECK(tree.attributes[1].payload == "\"-8\"");
}

TEST_CASE("a span includes the parentheses") {
  const Reading reading("f ( a + b ) [@x]", Entry::Expression);
  const Tree& tree = reading.parsed.tree;
  CHECK(tree.text(tree.root) == "f ( a + b )");
  const NodeId sum = tree.child(tree.root, 1);
  CHECK(tree.text(sum) == "( a + b )");
  CHECK(tree[sum].has(Flag::Parenthesised));
  CHECK(tree[sum].has(Flag::Infix));
  CHECK(tree.text(tree.child(sum, 0)) == "+");
}

TEST_CASE("valid OCaml that is not covered is named, and only when it is valid") {
  for (const auto& [text, feature] :
       Table{{"let o = object (s) val mutable x = 1 method m y = x <- y end", "objects"},
             {"let a = o#m", "objects"},
             {"class ['a] c x : t = object inherit d x initializer f () end", "classes"},
             {"type _ t = A : int * int -> int t", "GADTs"},
             {"let f (x : [< `A | `B of t]) = `C x", "polymorphic variants"},
             {"let m = (module M : S)", "first-class modules"},
             {"module rec A : S = B", "recursive modules"},
             {"type t += A", "extensible variants"},
             {"type 'a t = 'a constraint 'a = int", "type constraints"},
             {"let a = (x :> t)", "coercions"},
             {"let%test a = [%e 1]", "extension nodes"},
             {"module type S = T with module type M = N", "`with module type` constraints"},
             {"module type S", "abstract module types"},
             {"let a = m.%(1; 2) <- 3", "user-defined index operators"},
             {"let a = m.{1, 2}", "bigarrays"},
             {"let f = function _ -> .", "refutation cases"},
             {"let a = match f () with x -> x | effect (E y), k -> g k", "effect handlers"},
             {"let a = f object end", "objects"},
             {"type t = A : 'a. 'a -> t", "GADTs"},
             {"type t = M.(u list)", "local opens in types"},
             {"let a = {%sql|select|}", "extension nodes"}}) {
    INFO(text);
    const Reading valid(text);
    REQUIRE(valid.ok());
    CHECK_THAT(valid.result(), Contains("Unsupported"));
    CHECK(valid.parsed.tree.unsupported.at(0).feature == feature);
    const Reading broken(text + " let = 1");
    CHECK_THAT(broken.result(), Contains("syntax error"));
    CHECK(broken.parsed.tree.unsupported.empty());
  }
  CHECK(Reading("let a = 1 [@@a `B, x <- 1]").parsed.tree.unsupported.empty());
}

TEST_CASE("long chains work") {
  for (const std::string link :
       {"x + ", "x :: ", "x, ", "x; ", "let x = 1 in ", "let x = 1 in x; ", "if x then x else "}) {
    INFO(link);
    CHECK(Reading(repeated(link, 100'000) + "x").ok());
  }
  CHECK(Reading("[" + repeated("1; ", 100'000) + "]").ok());
  CHECK(Reading("function " + repeated("| 1 -> 2 ", 100'000)).ok());
  CHECK(Reading(repeated("(", 10'000) + "1" + repeated(")", 10'000)).ok());
  CHECK(Reading(repeated("(*", 100'000) + repeated("*)", 100'000)).ok());
}

TEST_CASE("text past a limit is refused") {
  for (const std::string& text : {repeated("(", 10'001), repeated("- ", 600'000), repeated("M.", 30) + "x"}) {
    const Reading reading(text);
    REQUIRE_FALSE(reading.ok());
    CHECK(reading.parsed.diagnostics.back().kind == DiagnosticKind::Limit);
    CHECK_THAT(reading.result(), Contains("limit"));
  }
}
