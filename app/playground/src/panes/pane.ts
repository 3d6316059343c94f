// What the panes have in common.
import type { Diagnostic } from "../answers";
import { ask } from "../checker";
import { byId, type Child, element, fill } from "../dom";
import type { Editor } from "../editor";
import { inView, type State } from "../state";

export interface Context {
  state: State;
  editor: Editor;
  change: (fields: Partial<State>) => void;
}

export interface View {
  content: Child;
  diagnostics?: Diagnostic[];
  /** Called once the content is on the page. */
  onShown?: () => void;
}

/** Asks the checker, and says what to show. The view is dropped if the input changes meanwhile. */
export type Pane = (context: Context) => Promise<View>;

/** The request for the chosen definition, or else the last. Offers the program's others in the menu. */
export async function subject(state: State): Promise<Record<string, string>> {
  const names = await ask("definitions", inView(state));
  const definition = names.includes(state.definition) ? state.definition : (names.at(-1) ?? "");
  const offered = [...new Set([...names.slice(0, 500), definition])];
  const menu = fill(
    byId<HTMLSelectElement>("definition"),
    offered.map((name) => element("option", name)),
  );
  menu.value = definition;
  byId("definition-label").classList.toggle("needless", offered.length < 2);
  return { ...inView(state), definition };
}
