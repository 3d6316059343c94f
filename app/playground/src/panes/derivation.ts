// The derivation as a tree: premises above the line, and the conclusion below.
import type { Derivation } from "../answers";
import { ask, limit } from "../checker";
import { card, pointing } from "../diagnostics";
import { element, section } from "../dom";
import type { Editor } from "../editor";
import { binding, formula, set, typed } from "../notation";
import { type Context, subject, type View } from "./pane";

const mostJudgments = 300;
const tallestTree = 50;
const smallestScale = 0.75;

function size({ premises }: Derivation, depth = 0): number {
  return depth > tallestTree
    ? Infinity
    : premises.reduce((sum, premise) => sum + size(premise, depth + 1), 1);
}

/** Environments would make the tree too wide, so each gets a name, as on a blackboard. */
class Environments {
  private readonly names = new Map<string, string>();
  readonly definitions: HTMLElement[] = [];

  name({ environment }: Derivation): string {
    if (environment.length === 0) return "{}";
    const key = JSON.stringify(environment);
    let name = this.names.get(key);
    if (!name) {
      name = `Γ${[...`${this.names.size + 1}`].map((digit) => "₀₁₂₃₄₅₆₇₈₉"[Number(digit)]).join("")}`;
      this.names.set(key, name);
      const assumptions = set(environment.map((each) => typed(each.name, each.scheme.text)));
      this.definitions.push(element("li", element("code", name, element("span.sign", " = "), assumptions)));
    }
    return name;
  }
}

function tree(node: Derivation, environments: Environments, editor: Editor): HTMLElement {
  const turnstile = element("code.sign", `${environments.name(node)} ⊢ `);
  const judgment = element(
    "div.judgment",
    turnstile,
    typed(node.expression, node.type ?? "?"),
    node.outcome && [" ", formula(node.outcome)],
  );
  judgment.tabIndex = 0;
  const instance =
    node.instance.length > 0 && element("span.instance", set(node.instance.map((pair) => binding(pair))));
  return element(
    "div.inference",
    element(
      "div.premises",
      instance,
      node.premises.map((premise) => tree(premise, environments, editor)),
    ),
    pointing(judgment, editor, node.span),
    element("span.label", node.rule),
  );
}

/** Shrinks a wide tree as far as it stays legible, and scrolls to its root. */
function fit(drawing: HTMLElement): void {
  const scale = Math.max(smallestScale, drawing.clientWidth / (drawing.scrollWidth + 40));
  if (drawing.scrollWidth > drawing.clientWidth) drawing.style.setProperty("--scale", `${scale}`);
  drawing.scrollLeft = (drawing.scrollWidth - drawing.clientWidth) / 2;
}

export async function derivation({ state, editor }: Context): Promise<View> {
  const { derivation: root, diagnostics, closing, text } = await ask("derive", await subject(state));
  const cards = diagnostics.map((diagnostic) => card(diagnostic, editor));
  if (!root) return { content: cards, diagnostics };
  if (size(root) > mostJudgments) throw limit("This derivation is too large to draw. Try a smaller term.");
  const environments = new Environments();
  const drawing = element("div.tree", tree(root, environments, editor));
  const { definitions } = environments;
  return {
    content: [
      section("Derivation", drawing),
      definitions.length > 0 && section("Where", element("ul.rows", definitions)),
      closing.length > 0 &&
        section(
          "Then",
          element(
            "ul.rows",
            closing.map((line) => element("li", formula(line))),
          ),
        ),
      cards,
      element("details.note", element("summary", "As you would type it"), element("pre.details", text)),
    ],
    diagnostics,
    onShown: () => fit(drawing),
  };
}
