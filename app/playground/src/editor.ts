// CodeMirror, with marks on the spans that the checker names.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { oCaml } from "@codemirror/legacy-modes/mode/mllike";
import { EditorState, type Extension, StateEffect, StateField, type Text } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  EditorView,
  highlightSpecialChars,
  keymap,
  lineNumbers,
} from "@codemirror/view";
import { tags } from "@lezer/highlight";
import type { Diagnostic, Fix, Span } from "./answers";

interface Highlight {
  span: Span;
  look: "culprit" | "suspect" | "slice" | "lit";
}

/** A set of highlights that is replaced as a whole, and moves with the text until then. */
class Layer {
  readonly replace = StateEffect.define<DecorationSet>();
  readonly field = StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update: (marks, change) =>
      change.effects.find((effect) => effect.is(this.replace))?.value ?? marks.map(change.changes),
    provide: (field) => EditorView.decorations.from(field),
  });
}

const suspectsMarked = 3;

function highlights({ severity, kind, span, suspects = [], slice = [] }: Diagnostic): Highlight[] {
  if (!span) return [];
  return [
    { span, look: severity === "error" && kind !== "unsupported" ? "culprit" : "suspect" },
    ...suspects.slice(1, suspectsMarked).map((other): Highlight => ({ span: other, look: "suspect" })),
    ...slice.map((place): Highlight => ({ span: place, look: "slice" })),
  ];
}

const colours = HighlightStyle.define([
  { tag: tags.keyword, class: "keyword" },
  { tag: tags.comment, class: "comment" },
  { tag: [tags.string, tags.number], class: "literal" },
]);
export const ocaml: Extension = [StreamLanguage.define(oCaml), syntaxHighlighting(colours)];

// The checker counts code points, and the editor UTF-16 units.
function offset(text: Text, line: number, column: number): number {
  if (line > text.lines) return text.length;
  const { from, text: characters } = text.line(line);
  let units = 0;
  for (let at = 1; at < column && units < characters.length; at++) {
    units += (characters.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  }
  return from + units;
}

export function rangeOf(text: Text, [line, column, endLine, endColumn]: Span): [number, number] {
  return [offset(text, line, column), offset(text, endLine, endColumn)];
}

export class Editor {
  private readonly errors = new Layer();
  private readonly light = new Layer();
  private readonly view: EditorView;
  private diagnostics: Diagnostic[] = [];

  constructor(parent: HTMLElement, label: string, language: Extension, onEdit: (text: string) => void) {
    // Tab is left to the browser, so that the keyboard can leave the editor.
    const extensions = [
      language,
      lineNumbers(),
      history(),
      bracketMatching(),
      highlightSpecialChars(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      this.errors.field,
      this.light.field,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => {
        if (!update.docChanged) return;
        this.diagnostics = [];
        onEdit(update.state.doc.toString());
      }),
    ];
    this.view = new EditorView({ parent, state: EditorState.create({ extensions }) });
  }

  /** Undo brings the old text back. */
  setText(text: string): void {
    const { doc } = this.view.state;
    if (text !== doc.toString()) this.view.dispatch({ changes: { from: 0, to: doc.length, insert: text } });
  }

  insert(text: string): void {
    this.view.dispatch(this.view.state.replaceSelection(text));
    this.view.focus();
  }

  select(span: Span): void {
    const [anchor, head] = this.range(span);
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }

  /** They must be about the text as it is now. */
  markErrors(diagnostics: Diagnostic[]): void {
    this.diagnostics = diagnostics;
    this.show(this.errors, diagnostics.flatMap(highlights));
  }

  diagnosticAt(position: number): Diagnostic | undefined {
    return this.diagnostics.find(({ span }) => {
      const [from, to] = span ? this.range(span) : [-1, -1];
      return from <= position && position <= to;
    });
  }

  /** Does nothing if the text has changed since the fix was offered. Undo takes it back. */
  apply(fix: Fix): void {
    if (!this.diagnostics.some(({ fixes }) => fixes?.includes(fix))) return;
    const changes = fix.edits.map(({ span, text }) => {
      const [from, to] = this.range(span);
      return { from, to, insert: text };
    });
    this.view.dispatch({ changes, annotations: isolateHistory.of("full") });
    this.view.focus();
  }

  lightUp(span?: Span): void {
    this.show(this.light, span ? [{ span, look: "lit" }] : []);
    if (!span) return;
    // Only the editor scrolls, or on a phone each step would pull the page away from the buttons.
    const { scrollDOM } = this.view;
    const { top } = this.view.lineBlockAt(this.range(span)[0]);
    const isInSight = top >= scrollDOM.scrollTop && top < scrollDOM.scrollTop + scrollDOM.clientHeight - 40;
    if (!isInSight) scrollDOM.scrollTop = top;
  }

  private range(span: Span): [number, number] {
    return rangeOf(this.view.state.doc, span);
  }

  private show(layer: Layer, shown: Highlight[]): void {
    const marks = shown.flatMap(({ span, look }) => {
      const [start, to] = this.range(span);
      // Something missing has no width, so the character before it is marked.
      const from = Math.max(0, Math.min(start, to - 1));
      return from < to ? Decoration.mark({ class: look }).range(from, to) : [];
    });
    this.view.dispatch({ effects: layer.replace.of(Decoration.set(marks, true)) });
  }
}
