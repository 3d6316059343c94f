// Ties the controls to the state, and the state to the pane in view.
import { assistance } from "./assistance";
import { Refusal } from "./checker";
import { card } from "./diagnostics";
import { button, byId, element, fill } from "./dom";
import { Editor, ocaml } from "./editor";
import { problems, programs } from "./examples";
import { programIn } from "./files";
import { derivation } from "./panes/derivation";
import type { Context, Pane, View } from "./panes/pane";
import { markAnswer, markLines, practice, takesLines } from "./panes/practice";
import { steps } from "./panes/steps";
import { types } from "./panes/types";
import { unify } from "./panes/unify";
import { completed, type Field, fromFragment, type PaneName, type State, toFragment } from "./state";

const panes: Record<PaneName, Pane> = { types, steps, derivation, unify, practice };
const methodTitles: Record<State["method"], string> = {
  plain: "Plain derivation",
  constraints: "Constraints",
  equations: "Equations",
  substitution: "Substitution",
  w: "Algorithm W",
};
const tabs = [...document.querySelectorAll<HTMLElement>("[role=tab]")];
const controls = [...document.querySelectorAll<HTMLInputElement>("[name]:not(meta)")];
const output = byId("output");

let state = {
  ...completed({ pane: "practice" }),
  ...completed({ pane: "unify", ...Object.values(problems)[0] }),
  ...completed({ pane: "steps", ...Object.values(programs)[0] }),
  pane: "types",
} as State;

const help = assistance(
  () => ({ dialect: state.dialect, style: state.style }),
  () => programEditor,
);
const programEditor: Editor = new Editor(byId("program"), "Program", [ocaml, help], (text) =>
  edit("program", text),
);
const termsEditor = new Editor(byId("terms"), "Terms to unify", [], (text) => edit("terms", text));
const editorInView = (): Editor => (state.pane === "unify" ? termsEditor : programEditor);

function change(fields: Partial<State>): void {
  const changed = (Object.keys(fields) as Field[]).filter((field) => fields[field] !== state[field]);
  if (changed.length === 0) return;
  state = { ...state, ...fields };
  showInputs();
  if (changed.some((field) => field !== "answer")) void refresh();
  void markLines(state);
  rememberSoon();
}

function edit(field: "program" | "terms", text: string): void {
  if (text === state[field]) return;
  // It is no longer the example, and choosing that again should bring it back.
  byId<HTMLSelectElement>(field === "program" ? "programs" : "problems").selectedIndex = 0;
  change({ [field]: text });
}

function showInputs(): void {
  document.body.dataset.pane = state.pane;
  document.body.dataset.kind = state.kind;
  for (const part of document.querySelectorAll<HTMLElement>("[data-in]")) {
    part.hidden = !part.dataset.in?.split(" ").includes(state.pane);
  }
  for (const tab of tabs) {
    const isChosen = tab.id === state.pane;
    tab.setAttribute("aria-selected", `${isChosen}`);
    tab.tabIndex = isChosen ? 0 : -1;
  }
  byId("pane").setAttribute("aria-labelledby", state.pane);
  for (const control of controls) {
    const value = state[control.name as Field];
    if (control.type === "checkbox") control.checked = value === "yes";
    else if (control.value !== value && control.name !== "definition") control.value = value;
  }
  programEditor.setText(state.program);
  termsEditor.setText(state.terms);
  fill(byId("mark"));
  fill(byId("notice"));
}

async function viewOf(context: Context): Promise<View> {
  const { pane, program, terms } = context.state;
  if (pane !== "practice" && !(pane === "unify" ? terms : program).trim()) {
    const sample = element("code.quoted", pane === "unify" ? "f(x, b) = f(a, y)" : "fun f x -> f x");
    return { content: element("p.quiet", "Choose an example, or type something such as ", sample, ".") };
  }
  try {
    return await panes[pane](context);
  } catch (error) {
    const { diagnostic } =
      error instanceof Refusal
        ? error
        : { diagnostic: { severity: "error", kind: "", message: String(error) } as const };
    return { content: card(diagnostic, context.editor), diagnostics: [diagnostic] };
  }
}

// One request at a time. What is typed meanwhile is asked about next, all together.
async function refresh(): Promise<void> {
  if (output.getAttribute("aria-busy") === "true") return;
  output.setAttribute("aria-busy", "true");
  let asked: State, view: View;
  do {
    asked = state;
    view = await viewOf({ state, editor: editorInView(), change });
  } while (asked !== state);
  output.setAttribute("aria-busy", "false");
  fill(output, view.content);
  editorInView().markErrors(view.diagnostics ?? []);
  editorInView().lightUp();
  view.onShown?.();
}

let rememberTimer = 0;

// The address is always a link to what is in view, and the history keeps the other panes through a reload.
function remember(): void {
  clearTimeout(rememberTimer);
  history.replaceState(state, "", toFragment(state));
}

function rememberSoon(): void {
  clearTimeout(rememberTimer);
  rememberTimer = window.setTimeout(remember, 400);
}

function openLink(): void {
  if (!location.hash) return;
  try {
    change(fromFragment(location.hash));
  } catch (error) {
    clearTimeout(rememberTimer);
    fill(byId("notice"), (error as Error).message);
  }
}

async function copyLink(): Promise<void> {
  remember();
  try {
    await navigator.clipboard.writeText(location.href);
    fill(byId("notice"), "The link is copied. It carries your input.");
  } catch {
    fill(byId("notice"), "Copy the link from the address bar. It carries your input.");
  }
}

function connectTabs(): void {
  for (const [index, tab] of tabs.entries()) {
    tab.onclick = (): void => change({ pane: tab.id as PaneName });
    tab.onkeydown = ({ key }): void => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = by === undefined ? undefined : tabs.at((index + by) % tabs.length);
      next?.focus();
      next?.click();
    };
  }
}

function connectExamples(id: string, examples: Record<string, Partial<State>>): void {
  const menu = byId<HTMLSelectElement>(id);
  menu.append(...Object.keys(examples).map((title) => element("option", title)));
  menu.onchange = (): void => change(completed({ pane: state.pane, ...examples[menu.value] }));
}

async function openFile(file?: File): Promise<void> {
  if (!file) return;
  try {
    change(await programIn(file));
    byId<HTMLSelectElement>("programs").selectedIndex = 0;
  } catch (error) {
    fill(byId("notice"), `${file.name} could not be opened. ${(error as Error).message}`);
  }
}

function connectFiles(): void {
  const chooser = byId<HTMLInputElement>("file");
  byId("open-file").onclick = (): void => chooser.click();
  chooser.onchange = async (): Promise<void> => {
    await openFile(chooser.files?.[0]);
    chooser.value = ""; // so that the same file can be opened again
  };
}

function connectControls(): void {
  for (const menu of document.getElementsByName("method")) {
    menu.append(...Object.entries(methodTitles).map(([value, title]) => new Option(title, value)));
  }
  for (const control of controls) {
    control.oninput = (): void => {
      const value = control.type === "checkbox" ? (control.checked ? "yes" : "no") : control.value;
      const needsNewProblem = state.pane === "practice" && control.name !== "answer";
      change({ [control.name]: value, ...(needsNewProblem && { question: "" }) });
    };
  }
  for (const row of document.querySelectorAll<HTMLElement>("[data-symbols]")) {
    fill(
      row,
      [...(row.dataset.symbols ?? "")].map((symbol) =>
        button(".symbol", symbol, () => editorInView().insert(symbol)),
      ),
    );
  }
  byId("answer").onscroll = (): void => void (byId("line-marks").scrollTop = byId("answer").scrollTop);
  byId("copy-link").onclick = copyLink;
  byId("new-problem").onclick = (): void => change({ question: "" });
  byId("check-answer").onclick = (): Promise<void> => markAnswer(state, false);
  byId("show-answer").onclick = (): Promise<void> => markAnswer(state, true);
  byId("answer").onkeydown = (event): void => {
    if (event.key !== "Enter" || (takesLines(state) && !event.ctrlKey && !event.metaKey)) return;
    event.preventDefault();
    void markAnswer(state, false);
  };
}

connectTabs();
connectExamples("programs", programs);
connectExamples("problems", problems);
connectControls();
connectFiles();
window.onhashchange = openLink;
state = { ...state, ...(history.state as Partial<State> | null) };
showInputs();
openLink();
void refresh();
void markLines(state);
