// Errors and warnings: a card for each, with its places and its fixes.
import type { Diagnostic, Span } from "./answers";
import { button, type Child, element } from "./dom";
import type { Editor } from "./editor";
import { prose } from "./notation";

const titles: Record<string, string> = {
  syntax: "Syntax error",
  scope: "Scope error",
  type: "Type error",
  unsupported: "Not supported",
  limit: "Too much to handle",
};

/** Lights up the span while the pointer or the focus is on the target. */
export function pointing(target: HTMLElement, editor: Editor, span: Span): HTMLElement {
  target.onpointerenter = target.onfocus = (): void => editor.lightUp(span);
  target.onpointerleave = target.onblur = (): void => editor.lightUp();
  return target;
}

export function card(diagnostic: Diagnostic, editor?: Editor): HTMLElement {
  const { severity, kind, message, notes = [], hints = [], fixes = [] } = diagnostic;
  const place = (span?: Span): Child =>
    span &&
    editor &&
    pointing(
      button(".place", `${span[0]}:${span[1]}`, () => editor.select(span)),
      editor,
      span,
    );
  // A fix's title is among the hints.
  const offer = (hint: string): Child => {
    const fix = fixes.find(({ title }) => title === hint);
    return fix && editor && [" ", button(".fix", "Apply", () => editor.apply(fix))];
  };
  const [first = "", ...details] = message.split("\n");
  return element(
    `article.card.${kind === "unsupported" ? "warning" : severity}`,
    element("h3", severity === "warning" ? "Warning" : (titles[kind] ?? "Error"), place(diagnostic.span)),
    element("p", prose(first)),
    details.length > 0 && element("pre.details", details.join("\n").replaceAll("`", "")),
    hints.map((hint) => element("p.hint", element("b", "Hint "), prose(hint), offer(hint))),
    notes.map((note) => element("p.note", prose(note.message), " ", place(note.span))),
  );
}
