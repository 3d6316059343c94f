// Practice: a generated problem, marked by its meaning.
import type { Mark } from "../answers";
import { ask, Refusal } from "../checker";
import { card } from "../diagnostics";
import { byId, type Child, element, fill, section } from "../dom";
import { formula, prose } from "../notation";
import { inView, type State } from "../state";
import type { Context, View } from "./pane";

const verdicts: Record<Mark["verdict"], [title: string, look: string]> = {
  correct: ["Correct", "good"],
  "not-most-general": ["Right, but not the most general", "warning"],
  wrong: ["Not right yet", "error"],
  unreadable: ["This could not be read", "warning"],
  blank: ["No answer yet", "warning"],
};

let seed = Math.floor(Math.random() * 1e9);

function markCard({ verdict, feedback, judged, answer }: Mark): Child {
  if (answer) return section("A right answer", element("pre.signature", formula(answer)));
  const [title, look] = judged ? verdicts[verdict] : ["This problem is faulty", "error"];
  return element(`article.card.${look}`, element("h3", title), feedback && element("p", prose(feedback)));
}

export async function markAnswer(state: State, reveals: boolean): Promise<void> {
  const request = { ...inView(state), reveal: reveals ? "yes" : "no" };
  try {
    fill(byId("mark"), markCard(await ask("grade", request)));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    fill(byId("mark"), card(error.diagnostic));
  }
}

/** Shows the problem. When there is none it first makes one, and the change brings it back here. */
export async function practice({ state, change }: Context): Promise<View> {
  if (!state.question) {
    const problem = await ask("exercise", { ...inView(state), seed: `${seed++}` });
    return { content: null, onShown: () => change({ ...problem, answer: "" }) };
  }
  const variables = state.vars.split(/[\s,]+/).filter(Boolean);
  const question =
    state.kind === "type" || state.kind === "derive"
      ? element("code", state.question)
      : formula(state.question, variables);
  const content = [
    element("p.task", prose(await ask("task", inView(state)))),
    element("p.headline.question", question),
    state.vars && element("p.note", "The variables are ", formula(state.vars, variables), "."),
  ];
  return { content };
}
