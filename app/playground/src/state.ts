// All that the user has entered, and the links that carry it. docs/playground.md defines their format.

const linkVersion = "1";

// The first choice is what a link means when it leaves the field out.
const choices = {
  pane: ["types", "steps", "derivation", "unify", "practice"],
  dialect: ["textbook", "ocaml"],
  style: ["ocaml", "greek", "apl"],
  notation: ["term", "words", "chars"],
  algorithm: ["rules", "robinson"],
  rename: ["no", "yes"],
  kind: ["type", "unify", "steps", "derive", "term"],
  method: ["plain", "constraints", "equations", "substitution", "w"],
  level: ["1", "2", "3"],
} as const;

type Choices = { -readonly [Name in keyof typeof choices]: (typeof choices)[Name][number] };
type Texts = Record<
  "program" | "definition" | "terms" | "variables" | "question" | "vars" | "answer",
  string
>;
export type State = Choices & Texts;
export type Field = keyof State;
export type PaneName = State["pane"];

const programFields: Field[] = ["dialect", "style", "program"];
const paneFields: Record<PaneName, Field[]> = {
  types: programFields,
  steps: [...programFields, "definition"],
  derivation: [...programFields, "definition", "method"],
  unify: ["notation", "algorithm", "rename", "variables", "terms"],
  practice: ["kind", "method", "level", "vars", "question", "answer"],
};

function choicesOf(field: Field): readonly string[] | undefined {
  return (choices as Partial<Record<Field, readonly string[]>>)[field];
}

function usualValue(field: Field): string {
  return choicesOf(field)?.[0] ?? "";
}

/** These fields of their pane, with the usual values for its others. */
export function completed(given: Partial<State>): Partial<State> {
  const pane = given.pane ?? "types";
  return {
    pane,
    ...Object.fromEntries(paneFields[pane].map((field) => [field, usualValue(field)])),
    ...given,
  };
}

/** What the pane in view works on. */
export function inView(state: State): Record<string, string> {
  return Object.fromEntries(paneFields[state.pane].map((field) => [field, state[field]]));
}

export function toFragment(state: State): string {
  const given = Object.entries(inView(state)).filter(
    ([field, value]) => value !== usualValue(field as Field),
  );
  return `#${new URLSearchParams([["v", linkVersion], ["pane", state.pane], ...given]).toString()}`;
}

/** Throws an error that says what is wrong with the link. */
export function fromFragment(fragment: string): Partial<State> {
  const link = new URLSearchParams(fragment.slice(1));
  if (link.get("v") !== linkVersion) {
    throw new Error(`This playground reads links of version ${linkVersion}, and this link is not one.`);
  }
  const read = (field: Field): [Field, string] => {
    const value = link.get(field) ?? usualValue(field);
    if (choicesOf(field)?.includes(value) === false) throw new Error(`This link has an unknown ${field}.`);
    return [field, value.replace(/\r\n?/g, "\n")];
  };
  const pane = read("pane")[1] as PaneName;
  return { pane, ...Object.fromEntries(paneFields[pane].map(read)) };
}
