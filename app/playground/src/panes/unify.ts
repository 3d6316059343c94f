// Unification: the answer, the renaming apart, and each step.
import type { RobinsonStep, RuleStep, Unification } from "../answers";
import { ask, limit } from "../checker";
import { button, type Child, element, section } from "../dom";
import { binding, equation, formula, prose, set, variablesNote } from "../notation";
import { inView } from "../state";
import type { Context, View } from "./pane";

const longestShown = 200_000;

function outcome(
  { failure, term, substitution = [], variables }: Unification,
  change: Context["change"],
): HTMLElement {
  if (failure) {
    const offer = button(".primary", "Rename apart", () => change({ rename: "yes" }));
    return element(
      "article.card.error",
      element("h3", "No unifier"),
      element("p", prose(failure.message)),
      failure.renaming_helps && element("p.hint", "They fail only because they share variables. ", offer),
    );
  }
  return element(
    "article.card.good",
    term && [element("h3", "Common instance"), element("p.headline", formula(term, variables))],
    element("h3", "Most general unifier"),
    element("p.headline", set(substitution.map((pair) => binding(pair, variables)))),
  );
}

function renaming(before: string[], { expressions: after = [], variables }: Unification): HTMLElement {
  const rows = before.map((old, index) => {
    const renamed = after[index] ?? old;
    const result =
      renamed === old
        ? element("span.quiet", "keeps its names")
        : [element("span.quiet", "becomes "), formula(renamed, variables)];
    return element("li", formula(old, variables), element("span", result));
  });
  return section("Renaming apart", element("ul.rows.renaming", rows));
}

function stepRow(step: RuleStep | RobinsonStep, variables: string[]): HTMLElement {
  const line = (label: string, members?: Child[]): Child =>
    members && element("p.note", element("span.caption", label), set(members));
  const rule = (name: string): Child => element("span.rule", step.fails ? `${name} fails` : name);
  const row = step.fails ? "li.error" : "li";
  if ("rule" in step) {
    const found = step.rule === "Eliminate" ? step.eliminated : undefined;
    return element(
      row,
      element("p", rule(step.rule), equation(step.equation, variables)),
      line(
        "leaves",
        step.equations?.map((each) => equation(each, variables)),
      ),
      line(
        "found",
        found?.map((pair) => binding(pair, variables)),
      ),
    );
  }
  const { left, right } = step.disagreement;
  return element(
    row,
    element("p", rule("Disagreement"), formula(left, variables), " and ", formula(right, variables)),
    line(
      "among",
      step.expressions.map((each) => formula(each, variables)),
    ),
    line(
      "so far",
      step.substitution?.map((pair) => binding(pair, variables)),
    ),
  );
}

export async function unify({ state, change }: Context): Promise<View> {
  const answer = await ask("unify", inView(state));
  if (JSON.stringify(answer).length > longestShown)
    throw limit("There is too much to show. Try a smaller problem.");
  const plain =
    state.rename === "yes" && (await ask("unify", { ...inView(state), rename: "no", algorithm: "" }));
  const { variables, steps = [] } = answer;
  const content = [
    outcome(answer, change),
    variablesNote(variables),
    plain && renaming(plain.expressions ?? [], answer),
    steps.length > 0 &&
      section(
        "Steps",
        element(
          "ol.steps",
          steps.map((step) => stepRow(step, variables)),
        ),
      ),
  ];
  return { content };
}
