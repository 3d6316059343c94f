// The examples in the menu. The page opens on the first program and the first problem.
import type { State } from "./state";

export const programs: Record<string, Partial<State>> = {
  "A first look": {
    program: `(* The types follow as you edit. *)
let rec map f = function
  | [] -> []
  | x :: rest -> f x :: map f rest

let lengths = map String.length ["most"; "general"]

let compose = λf g x. f (g x)

let twice f x = f (f x)
`,
  },
  "Find the mistake": {
    dialect: "ocaml",
    program: `let rec sum = function
  | [] -> 0
  | x :: rest -> x + sum rest

let rec digits n =
  if n <= 0 then []
  else digits (n / 10) @ n mod 10

let average numbers =
  sum numbers / List.length numbers
`,
  },
  "Let-polymorphism": { program: "let id = λx. x in (id 1, id true)" },
  "A parameter is not polymorphic": { program: "(λid. (id 1, id true)) (λx. x)" },
  "Self-application": { program: "λx. x x" },
  "The S combinator": { style: "greek", program: "λx y z. x z (y z)" },
  Factorial: { program: "let rec fact n =\n  if n = 0 then 1 else n * fact (n - 1)\n" },
  "The value restriction": {
    dialect: "ocaml",
    program:
      "let id x = x\nlet cell = ref []\nlet partial = List.map id\nlet expanded list = List.map id list\n",
  },
  "A search tree": {
    dialect: "ocaml",
    program: `type 'a tree = Leaf | Node of 'a tree * 'a * 'a tree

let rec insert x = function
  | Leaf -> Node (Leaf, x, Leaf)
  | Node (l, y, r) when x < y -> Node (insert x l, y, r)
  | Node (l, y, r) -> Node (l, y, insert x r)
`,
  },
};

export const problems: Record<string, Partial<State>> = {
  "Arrow types, renamed apart": { rename: "yes", terms: "(⍺→⍺)→⍵\n⍺→(⍵→⍵)" },
  "Three arrow types": { terms: "(⍺→⍺)→∊\n∆→∆\n⍳→(⍵→#)" },
  "Equations on types": { terms: "'a list = int list\nbool -> 'a = 'b -> 'c" },
  "Robinson's algorithm": { algorithm: "robinson", terms: "p(X, g(Y), Y)\np(f(Z), g(a), Z)" },
  "The occurs check": { terms: "f(x, y) = f(y, g(x))" },
  Formulas: { notation: "words", variables: "x, y", terms: "(1×2)+y\nx+(3×4)" },
};
