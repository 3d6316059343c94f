// Types, terms and messages, coloured for the eye. The text itself always comes from the C++.
import type { Equation, TermBinding, TypeBinding } from "./answers";
import { type Child, element, joined } from "./dom";

const longestColoured = 20_000;
const hueCount = 6;
const word = /('\w+|[α-ω⍺∆∊⍳⍵]\d*|\w[\w']*|->)/u;
const typeVariable = /^['α-ω⍺∆∊⍳⍵]/u;
const keyword = /^(val|type|exception|module|sig|end|of|mutable|and|external)$/;

// A variable keeps its colour from one line to the next.
function variable(name: string): HTMLElement {
  const apl = "⍺∆∊⍳⍵".indexOf(name);
  const hue = apl >= 0 ? apl : [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 2);
  return element(`var.hue${hue % hueCount}`, name);
}

/** A type or a term. `variables` are those that their spelling does not give away. */
export function formula(text: string, variables: string[] = []): HTMLElement {
  if (text.length > longestColoured) return element("code", text);
  const colour = (piece: string): Child => {
    if (typeVariable.test(piece) || variables.includes(piece)) return variable(piece);
    if (piece === "->") return element("span.unbroken", piece);
    return keyword.test(piece) ? element("span.keyword", piece) : piece;
  };
  return element("code", text.split(word).map(colour));
}

export function equation({ left, right }: Equation, variables?: string[]): HTMLElement {
  return element("code", formula(left, variables), element("span.sign", " = "), formula(right, variables));
}

export function binding(pair: TypeBinding | TermBinding, variables: string[] = []): HTMLElement {
  const value = "type" in pair ? pair.type : pair.term;
  return element("code", variable(pair.variable), element("span.sign", " ↦ "), formula(value, variables));
}

export function typed(subject: string, type: string): HTMLElement {
  return element("code", subject, element("span.sign", " : "), formula(type));
}

export function set(members: Child[]): HTMLElement {
  return element("code", "{", joined(members, ", "), "}");
}

/** A sentence of the checker's, which has its code between backquotes. */
export function prose(text: string): Child {
  const capitalised = text.startsWith("mgu ") ? text : text.charAt(0).toUpperCase() + text.slice(1);
  return capitalised
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 ? element("code.quoted", piece) : piece));
}

export function variablesNote(names: string[]): HTMLElement {
  const list = joined(names.map(variable), ", ");
  return element(
    "p.note",
    names.length > 0 ? ["The variables are ", element("code", list), "."] : "No name is a variable.",
  );
}
