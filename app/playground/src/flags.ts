// The checker's advice is written for the command line. Here a flag becomes the control that does the same.

const controls: Record<string, string> = {
  "--dialect textbook": "the Textbook dialect",
  "--dialect ocaml": "the OCaml dialect",
  "--notation words": "“Read as: Words”",
  "--notation chars": "“Read as: Characters”",
  "--distinguish": "“Rename apart”",
  "--method": "the Method menu",
  "--vars": "the Variables box",
};
const sentences = new Set(["message", "feedback", "obstacle", "reason"]);
// Code between backquotes is the user's own, and is matched only to be passed over.
const flagOrCode = /`[^`]*`|--(?:dialect \w+|notation \w+|[a-z][a-z-]+)/g;

/** Advice that no control can follow is left out. */
function reworded(sentence: string): string {
  const clauses = sentence.replace(flagOrCode, (found) => controls[found] ?? found).split("; ");
  const hasFlag = (clause: string): boolean =>
    clause.match(flagOrCode)?.some((found) => found.startsWith("--")) ?? false;
  return clauses.filter((clause) => !hasFlag(clause)).join("; ");
}

/** A reviver for `JSON.parse`. */
export function withoutFlags(key: string, value: unknown): unknown {
  if (key === "hints") return (value as string[]).map(reworded).filter(Boolean);
  return sentences.has(key) && typeof value === "string" ? reworded(value) || value : value;
}
