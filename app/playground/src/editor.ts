// CodeMirror, with marks on the spans that the checker names.
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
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
import type { Span } from "./answers";

export interface Highlight {
  span: Span;
  look: "culprit" | "suspect" | "slice" | "lit";
  title?: string;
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

export class Editor {
  private readonly errors = new Layer();
  private readonly light = new Layer();
  private readonly view: EditorView;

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
      EditorView.updateListener.of((update) => update.docChanged && onEdit(update.state.doc.toString())),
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

  markErrors(highlights: Highlight[]): void {
    this.show(this.errors, highlights);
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

  private range([line, column, endLine, endColumn]: Span): [number, number] {
    const { doc } = this.view.state;
    return [offset(doc, line, column), offset(doc, endLine, endColumn)];
  }

  private show(layer: Layer, highlights: Highlight[]): void {
    const marks = highlights.flatMap(({ span, look, title }) => {
      const [start, to] = this.range(span);
      // Something missing has no width, so the character before it is marked.
      const from = Math.max(0, Math.min(start, to - 1));
      return from < to
        ? Decoration.mark({ class: look, attributes: title ? { title } : {} }).range(from, to)
        : [];
    });
    this.view.dispatch({ effects: layer.replace.of(Decoration.set(marks, true)) });
  }
}
