// Errors and warnings: a card for each, and its places marked in the editor.
import type { Diagnostic, Span } from "./answers";
import { button, type Child, element } from "./dom";
import type { Editor, Highlight } from "./editor";
import { prose } from "./notation";

const suspectsMarked = 3;
const titles: Record<string, string> = {
  syntax: "Syntax error",
  scope: "Scope error",
  type: "Type error",
  unsupported: "Not supported",
  limit: "Too much to handle",
};

export function highlights(diagnostics: Diagnostic[]): Highlight[] {
  return diagnostics.flatMap(({ severity, message, span, suspects = [], slice = [] }): Highlight[] => {
    if (!span) return [];
    return [
      { span, look: severity === "error" ? "culprit" : "suspect", title: message },
      ...suspects.slice(1, suspectsMarked).map((other): Highlight => ({ span: other, look: "suspect" })),
      ...slice.map((place): Highlight => ({ span: place, look: "slice" })),
    ];
  });
}

/** Lights up the span while the pointer or the focus is on the target. */
export function pointing(target: HTMLElement, editor: Editor, span: Span): HTMLElement {
  target.onpointerenter = target.onfocus = (): void => editor.lightUp(span);
  target.onpointerleave = target.onblur = (): void => editor.lightUp();
  return target;
}

export function card(diagnostic: Diagnostic, editor?: Editor): HTMLElement {
  const { severity, kind, message, notes = [], hints = [] } = diagnostic;
  const place = (span?: Span): Child =>
    span &&
    editor &&
    pointing(
      button(".place", `${span[0]}:${span[1]}`, () => editor.select(span)),
      editor,
      span,
    );
  const [first = "", ...details] = message.split("\n");
  return element(
    `article.card.${severity}`,
    element("h3", severity === "warning" ? "Warning" : (titles[kind] ?? "Error"), place(diagnostic.span)),
    element("p", prose(first)),
    details.length > 0 && element("pre.details", details.join("\n").replaceAll("`", "")),
    hints.map((hint) => element("p.hint", element("b", "Hint "), prose(hint))),
    notes.map((note) => element("p.note", prose(note.message), " ", place(note.span))),
  );
}
