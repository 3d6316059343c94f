// Practice: a generated problem, marked by its meaning.
import type { Mark } from "../answers";
import { ask, Refusal } from "../checker";
import { card } from "../diagnostics";
import { byId, type Child, element, fill, section } from "../dom";
import { formula, prose, variablesNote } from "../notation";
import { inView, type State } from "../state";
import type { Context, View } from "./pane";

const verdicts: Record<Mark["verdict"], [title: string, look: string]> = {
  correct: ["Correct", "good"],
  "not-most-general": ["Right, but not the most general", "warning"],
  wrong: ["Not right yet", "error"],
  unreadable: ["This could not be read", "warning"],
  blank: ["No answer yet", "warning"],
};

// Small problems whose answers show the form.
const samples: Record<State["kind"], string> = {
  type: "fun x -> [x]",
  unify: "f(x, b) = f(a, y)",
  steps: "f(a) = f(x)",
  derive: "fun x -> x",
  term: "'a -> 'a",
};

let seed = Math.floor(Math.random() * 1e9);

// The checker can solve any problem but one that asks for a term. Only the generator knows those.
const knownAnswers = new Map([[samples.term, "fun x -> x"]]);

async function solve(problem: Record<string, string>): Promise<Mark> {
  const mark = await ask("grade", { ...problem, answer: "", reveal: "yes" });
  const known = problem.kind === "term" ? knownAnswers.get(problem.question ?? "") : "";
  return { ...mark, answer: mark.answer || (known ?? "") };
}

function markCard({ verdict, feedback, judged }: Mark): Child {
  const [title, look] = judged ? verdicts[verdict] : ["This problem is faulty", "error"];
  return element(`article.card.${look}`, element("h3", title), feedback && element("p", prose(feedback)));
}

function answerCard(mark: Mark): Child {
  if (mark.answer) return section("A right answer", element("pre.signature", formula(mark.answer)));
  return mark.judged
    ? element("p.note", "This problem came without an answer, but yours can be checked.")
    : markCard(mark);
}

export async function markAnswer(state: State, reveals: boolean): Promise<void> {
  const problem = inView(state);
  try {
    fill(byId("mark"), reveals ? answerCard(await solve(problem)) : markCard(await ask("grade", problem)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fill(byId("mark"), card(error.diagnostic));
  }
}

/** Shows the problem. When there is none it first makes one, and the change brings it back here. */
export async function practice({ state, change }: Context): Promise<View> {
  const { kind, question, vars } = state;
  if (!question) {
    const made = await ask("exercise", { ...inView(state), seed: `${seed++}` });
    if (kind === "term") knownAnswers.set(made.question, made.answer.trim());
    return { content: null, onShown: () => change({ question: made.question, vars: "", answer: "" }) };
  }
  const { task, answer } = await solve({ kind, question: samples[kind] });
  const isEquations = kind === "unify" || kind === "steps";
  const variables = isEquations ? (await ask("unify", { terms: question, variables: vars })).variables : [];
  const content = [
    element("p", prose(task)),
    element(
      "p.headline.question",
      isEquations || kind === "term" ? formula(question, variables) : element("code", question),
    ),
    isEquations && variablesNote(variables),
    element(
      "details.note",
      element("summary", "How to write an answer"),
      element("p", "For ", element("code.quoted", samples[kind]), " you would write:"),
      element("pre.details", answer),
    ),
  ];
  return { content };
}
