// What the editor offers as you write a program: a type or an error under the pointer, and completion.
import {
  acceptCompletion,
  moveCompletionSelection,
  selectedCompletion,
  autocompletion,
  type CompletionContext,
  type CompletionResult,
} from "@codemirror/autocomplete";
import type { EditorState, Extension } from "@codemirror/state";
import {
  type EditorView,
  hoverTooltip,
  keymap,
  type Tooltip,
  activateHover,
  closeHoverTooltips,
} from "@codemirror/view";
import type { Answers, Span } from "./answers";
import { ask, Refusal } from "./checker";
import { card } from "./diagnostics";
import { element } from "./dom";
import { type Editor, rangeOf } from "./editor";
import { formula } from "./notation";

/** `settings` gives the dialect and the style. `editor` is the one that this is to be part of. */
export function assistance(settings: () => Record<string, string>, editor: () => Editor): Extension {
  // Whatever is too much for the checker is already said in the pane.
  async function askAt<Command extends "hover" | "complete">(
    command: Command,
    state: EditorState,
    position: number,
  ): Promise<Answers[Command] | null> {
    const offset = `${new TextEncoder().encode(state.sliceDoc(0, position)).length}`;
    try {
      return await ask(command, { ...settings(), program: state.doc.toString(), offset });
    } catch (error) {
      if (error instanceof Refusal) return null;
      throw error;
    }
  }

  // A tooltip comes and goes in the middle of the editor's update, when no other may start.
  const lightUp = (span?: Span): void => queueMicrotask(() => editor().lightUp(span));

  async function tooltip({ state }: EditorView, position: number, side: number): Promise<Tooltip | null> {
    const hover = await askAt("hover", state, Math.max(0, position + Math.min(side, 0)));
    const diagnostic = editor().diagnosticAt(position);
    const span = diagnostic?.span ?? hover?.span;
    if (!span) return null;
    const dom = element(
      "div.hover",
      hover && element("p", formula(hover.text)),
      hover?.instance && element("p", element("span.caption", "here"), formula(hover.instance)),
      diagnostic && card({ ...diagnostic, notes: [] }, editor()),
    );
    const [from, to] = rangeOf(state.doc, span);
    const lit = { mount: () => lightUp(hover?.span), destroy: () => lightUp() };
    return { pos: Math.max(from, state.doc.lineAt(position).from), end: to, create: () => ({ dom, ...lit }) };
  }

  async function completions(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/\b[A-Z][\w']*\.[\w']*|\b[A-Za-z_][\w']{2,}/)) return null;
    const found = await askAt("complete", context.state, context.pos);
    if (!found) return null;
    const options = found.candidates.map(({ word, type }) => ({ label: word, detail: type }));
    return { from: rangeOf(context.state.doc, found.typed)[0], options, filter: false };
  }

  const accept = (view: EditorView): boolean =>
    (selectedCompletion(view.state) !== null || moveCompletionSelection(true)(view)) &&
    acceptCompletion(view);
  const showHere = (view: EditorView): boolean => {
    activateHover(view, view.state.selection.main.head, 1);
    return true;
  };
  const hide = (view: EditorView): boolean => {
    view.dispatch({ effects: closeHoverTooltips });
    return false;
  };

  return [
    hoverTooltip(tooltip, { hideOnChange: true }),
    // Nothing is chosen at first, so that Enter still ends the line.
    autocompletion({ override: [completions], icons: false, selectOnOpen: false }),
    keymap.of([
      { key: "Tab", run: accept },
      { key: "F2", run: showHere },
      { key: "Escape", run: hide },
    ]),
  ];
}
