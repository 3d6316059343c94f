// The stepper: an explanation, one thing at a time.
import type {
  Explanation,
  Generalisation,
  NumberedEquation,
  Part,
  Round,
  Span,
  Step,
  TypeBinding,
} from "../answers";
import { ask, limit } from "../checker";
import { card } from "../diagnostics";
import { button, type Child, element, fill, joined, section } from "../dom";
import type { Editor } from "../editor";
import { binding, equation, formula, prose, set, typed } from "../notation";
import { type Context, subject, type View } from "./pane";

const mostFrames = 2000;
const phases = ["Name the parts", "Constrain", "Unify", "Generalise", "Result"] as const;

interface Frame {
  phase: (typeof phases)[number];
  rule?: string;
  headline: Child;
  remark: Child;
  span?: Span;
  outcome?: "good" | "error";
  // What is on the board.
  parts: Part[];
  equations: NumberedEquation[];
  current?: number;
  substitution: TypeBinding[];
}

const ruleRemarks: Record<string, string> = {
  Delete: "Both sides are the same, so the equation goes.",
  Decompose: "Both sides have the same constructor, so their arguments must be equal.",
  Orient: "The variable moves to the left.",
  clash: "The two sides have different constructors. Nothing can make them equal.",
  occurs: "The variable occurs in the other side, so its type would be infinite.",
};

function partRemark({ instantiation }: Part): Child {
  if (!instantiation) return "This part gets a type. A variable stands for whatever is not known yet.";
  const renaming = set(instantiation.renaming.map((pair) => binding(pair)));
  return ["An instance of ", formula(instantiation.scheme.text), ", renamed apart by ", renaming, "."];
}

function stepRemark(step: Step): Child {
  if (step.failure || !step.binding) return ruleRemarks[step.failure ?? step.rule];
  return ["Record ", binding(step.binding), ", and apply it everywhere."];
}

function generalisationRemark({ scheme, in_environment, weak }: Generalisation): Child {
  const kept = (names: string[], why: string): Child =>
    names.length > 0 && [
      ` ${why} keeps `,
      joined(
        names.map((name) => formula(name)),
        ", ",
      ),
      " from being general.",
    ];
  const isGeneral = scheme.quantified.length > 0;
  return [
    isGeneral ? "Each use will get its own instance." : "No variable is generalised.",
    kept(in_environment, "The environment"),
    kept(weak, "The value restriction"),
  ];
}

function roundFrames(
  { parts, constraints, steps, generalisations }: Round,
  spans: Map<number, Span>,
): Frame[] {
  const solved = { parts, equations: [], substitution: steps.at(-1)?.substitution ?? [] };
  return [
    ...parts.map((part, index): Frame => {
      const board = { parts: parts.slice(0, index + 1), equations: [], substitution: [] };
      return {
        ...board,
        phase: "Name the parts",
        headline: typed(part.source, part.type),
        remark: partRemark(part),
        span: part.span,
      };
    }),
    ...constraints.map((constraint, index): Frame => {
      const { rule, reason, span } = constraint;
      const board = { parts, equations: constraints.slice(0, index + 1), current: index, substitution: [] };
      return {
        ...board,
        phase: "Constrain",
        rule,
        headline: equation(constraint),
        remark: [prose(reason), "."],
        span,
      };
    }),
    ...steps.map((step, index): Frame => {
      // The board is as the step finds it, with its equation first.
      const before = steps[index - 1] ?? { remaining: constraints, substitution: [] };
      return {
        phase: "Unify",
        rule: step.rule,
        headline: equation(step.equation),
        remark: stepRemark(step),
        span: spans.get(step.equation.number),
        outcome: step.failure ? "error" : undefined,
        parts,
        equations: before.remaining,
        current: 0,
        substitution: before.substitution,
      };
    }),
    ...generalisations.map((each): Frame => {
      const headline = typed(each.name, each.scheme.text);
      return {
        ...solved,
        phase: "Generalise",
        headline,
        remark: generalisationRemark(each),
        span: each.span,
      };
    }),
  ];
}

function framesOf({ rounds, type, found, obstacle }: Explanation): Frame[] {
  const size = rounds.reduce((sum, round) => sum + round.parts.length + round.steps.length, 0);
  if (size > mostFrames) throw limit("There are too many steps to show. Try a smaller term.");
  const spans = new Map(
    rounds.flatMap((round) => round.constraints.map(({ number, span }) => [number, span])),
  );
  const frames = rounds.flatMap((round) => roundFrames(round, spans));
  const last = rounds.at(-1);
  if (!last || frames.at(-1)?.outcome) return frames;
  const board = { parts: last.parts, equations: [], substitution: last.steps.at(-1)?.substitution ?? [] };
  if (!type)
    return [
      ...frames,
      { ...board, phase: "Result", headline: "No type", remark: prose(obstacle ?? ""), outcome: "error" },
    ];
  const remark = [
    "This is the principal type",
    found && found !== type && [": ", formula(found), ", renamed"],
    ".",
  ];
  return [...frames, { ...board, phase: "Result", headline: formula(type), remark, outcome: "good" }];
}

function column(title: string, rows: Child[], current?: number): HTMLElement {
  const items = rows.map((row, index) => element(index === current ? "li.current" : "li", row));
  return section(title, items.length > 0 ? element("ul.rows", items) : element("p.quiet", "None"));
}

function board({ phase, parts, equations, current, substitution }: Frame): Child {
  const newest = phase === "Name the parts" ? parts.length - 1 : undefined;
  return [
    column(
      "Equations",
      equations.map((each) => [element("span.number", `${each.number}`), equation(each)]),
      current,
    ),
    column(
      "Substitution",
      substitution.map((pair) => binding(pair)),
    ),
    column(
      "Parts",
      parts.map((part) => typed(part.source, part.type)),
      newest,
    ),
  ];
}

function stepper(frames: Frame[], editor: Editor): { content: HTMLElement; onShown: () => void } {
  const slider = Object.assign(document.createElement("input"), {
    type: "range",
    min: "0",
    max: `${frames.length - 1}`,
    value: "0",
  });
  slider.setAttribute("aria-label", "Step");
  const [count, trail, now, below] = [
    element("span.count"),
    element("ol.phases"),
    element("div"),
    element("div.board"),
  ];
  now.setAttribute("aria-live", "polite");

  const goTo = (wanted: number): void => {
    const index = Math.max(0, Math.min(wanted, frames.length - 1));
    const frame = frames[index] as Frame;
    slider.value = `${index}`;
    fill(count, `${index + 1} / ${frames.length}`);
    fill(
      trail,
      phases.map((phase) => element(phase === frame.phase ? "li.current" : "li", phase)),
    );
    now.className = `card now ${frame.outcome ?? ""}`;
    fill(
      now,
      element("p.headline", frame.rule && element("span.rule", frame.rule), frame.headline),
      element("p", frame.remark),
    );
    fill(below, board(frame));
    editor.lightUp(frame.span);
  };
  const move = (by: number) => (): void => goTo(slider.valueAsNumber + by);
  slider.oninput = move(0);

  const controls = element(
    "div.controls",
    button("", "Back", move(-1)),
    button(".primary", "Next", move(1)),
    slider,
    count,
  );
  controls.onkeydown = (event): void => {
    const by = { ArrowLeft: -1, ArrowRight: 1, Home: -frames.length, End: frames.length }[event.key];
    if (by === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    move(by)();
  };
  return { content: element("div.stepper", controls, trail, now, below), onShown: move(0) };
}

export async function steps({ state, editor }: Context): Promise<View> {
  const explanation = await ask("explain", await subject(state));
  const frames = framesOf(explanation);
  if (frames.length > 0) return stepper(frames, editor);
  const { diagnostics } = explanation;
  return { content: diagnostics.map((diagnostic) => card(diagnostic, editor)), diagnostics };
}
