// What checker.cpp answers: mostly the JSON of the commands, which docs/ describes.

/** Line, column, end line and end column: from 1, in code points, the end excluded. */
export type Span = [number, number, number, number];

export interface Fix {
  title: string;
  edits: { span: Span; text: string }[];
}

export interface Diagnostic {
  severity: "error" | "warning";
  kind: string;
  message: string;
  span?: Span;
  suspects?: Span[];
  slice?: Span[];
  notes?: { message: string; span?: Span }[];
  hints?: string[];
  fixes?: Fix[];
}

export interface Judged {
  ok: boolean;
  diagnostics: Diagnostic[];
}

export interface Equation {
  left: string;
  right: string;
}

export interface NumberedEquation extends Equation {
  number: number;
}

export interface TypeBinding {
  variable: string;
  type: string;
}

export interface Part {
  span: Span;
  source: string;
  type: string;
  instantiation: { scheme: { text: string }; renaming: TypeBinding[] } | null;
}

export interface Constraint extends NumberedEquation {
  rule: string;
  reason: string;
  span: Span;
  source: string;
}

export interface Step {
  rule: string;
  equation: NumberedEquation;
  binding: TypeBinding | null;
  failure: "clash" | "occurs" | null;
  remaining: NumberedEquation[];
  substitution: TypeBinding[];
}

export interface Generalisation {
  span: Span;
  name: string;
  scheme: { text: string; quantified: string[] };
  in_environment: string[];
  weak: string[];
}

export interface Round {
  parts: Part[];
  constraints: Constraint[];
  steps: Step[];
  generalisations: Generalisation[];
}

export interface Explanation extends Judged {
  type: string | null;
  found: string | null;
  obstacle: string | null;
  rounds: Round[];
}

export interface Derivation {
  rule: string;
  environment: { name: string; scheme: { text: string } }[];
  expression: string;
  /** Null where a method failed before it got to the type. */
  type: string | null;
  /** What a method writes after the type. */
  outcome: string;
  span: Span;
  instance: TypeBinding[];
  premises: Derivation[];
}

export interface TermBinding {
  variable: string;
  term: string;
}

export interface RuleStep {
  rule: string;
  equation: Equation;
  fails: boolean;
  equations?: Equation[];
  eliminated?: TermBinding[];
}

export interface RobinsonStep {
  expressions: string[];
  disagreement: Equation;
  fails: boolean;
  substitution?: TermBinding[];
}

export interface Unification {
  ok: boolean;
  variables: string[];
  expressions?: string[];
  term?: string;
  substitution?: TermBinding[];
  failure?: { message: string; renaming_helps: boolean };
  steps?: (RuleStep | RobinsonStep)[];
}

export interface Mark {
  task: string;
  verdict: "correct" | "not-most-general" | "wrong" | "unreadable" | "blank";
  feedback: string;
  judged: boolean;
  answer: string;
  lines: LineVerdict[];
}

export interface LineVerdict {
  line: number;
  /** A line that waits for more is "blank". */
  verdict: Mark["verdict"];
  reason: string;
}

/** The answer to each command. */
export interface Answers {
  check: Judged & { signature: string };
  hover: { span: Span; text: string; instance: string } | null;
  complete: { typed: Span; candidates: { word: string; type: string }[] };
  decode: string;
  definitions: string[];
  explain: Explanation;
  derive: Judged & { derivation: Derivation | null; method: string; text: string; closing: string[] };
  unify: Unification;
  exercise: { question: string; answer: string };
  grade: Mark;
  start: string;
}
