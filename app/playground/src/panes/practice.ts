// Practice: a generated problem, marked by its meaning.
import type { LineVerdict, Mark } from "../answers";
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

export function takesLines({ kind }: State): boolean {
  return kind === "steps" || kind === "derive";
}

const signs: Record<LineVerdict["verdict"], [sign: string, look: string]> = {
  correct: ["✓", "good"],
  "not-most-general": ["✓", "warning"],
  wrong: ["✗", "error"],
  unreadable: ["?", "warning"],
  blank: ["…", "quiet"],
};

function showLines(lines: LineVerdict[]): void {
  fill(
    byId("line-marks"),
    lines.map(({ line, verdict }) => {
      const sign = element(`span.${signs[verdict][1]}`, signs[verdict][0]);
      sign.style.gridRow = `${line}`;
      return sign;
    }),
  );
  const held = lines.filter(({ verdict }) => verdict === "correct").length;
  const explained = lines.filter(({ verdict, reason }) => verdict !== "correct" && reason);
  const first = explained.find(({ verdict }) => verdict !== "blank") ?? explained[0];
  fill(
    byId("line-report"),
    lines.length > 0 && `Lines that hold: ${held} of ${lines.length}.`,
    first && [` Line ${first.line}: `, prose(first.reason)],
  );
}

let newest: State | undefined;

/** Says which lines of the answer hold so far. What is typed meanwhile is asked about next, all together. */
export async function markLines(state: State): Promise<void> {
  const isBusy = newest !== undefined;
  newest = state;
  if (isBusy) return;
  let asked: State, lines: LineVerdict[];
  do {
    asked = newest;
    const hasLines = asked.pane === "practice" && takesLines(asked) && asked.question && asked.answer;
    // If the checker refuses, Check will say why.
    lines = hasLines
      ? await ask("grade", inView(asked)).then(
          (mark) => mark.lines,
          () => [],
        )
      : [];
  } while (asked !== newest);
  newest = undefined;
  showLines(lines);
}

/** Shows the problem. When there is none it first makes one, and the change brings it back here. */
export async function practice({ state, change }: Context): Promise<View> {
  const { kind, method, question, vars } = state;
  if (!question) {
    const made = await ask("exercise", { ...inView(state), seed: `${seed++}` });
    if (kind === "term") knownAnswers.set(made.question, made.answer.trim());
    return { content: null, onShown: () => change({ question: made.question, vars: "", answer: "" }) };
  }
  const { task, answer } = await solve({ kind, method, question: samples[kind] });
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
  const start = takesLines(state) && !state.answer ? await ask("start", inView(state)) : "";
  return { content, onShown: () => start && change({ answer: start }) };
}
