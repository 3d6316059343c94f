// Starts `mgu lsp`, and shows its explanations beside the editor. All else is the language client's work.
import { commands, type ExtensionContext, Uri, ViewColumn, window, workspace } from "vscode";
import { type Executable, LanguageClient, type LanguageClientOptions } from "vscode-languageclient/node";

const explanationScheme = "mgu-explanation";
let client: LanguageClient | undefined;
let explanation = "";
let explanationCount = 0;

function server(context: ExtensionContext): Executable {
  const native = workspace.getConfiguration("mgu").get<string>("path")?.trim();
  if (native) return { command: native, args: ["lsp", "--stdio"] };
  // The editor's own executable serves as Node, so none need be installed.
  return {
    command: process.execPath,
    args: [context.asAbsolutePath("server/mgu.js"), "lsp", "--stdio"],
    options: { env: { ...process.env, ELECTRON_RUN_AS_NODE: "1" } },
  };
}

async function showExplanation(text: string): Promise<void> {
  explanation = text;
  // The editor keeps the text that it has read for a URI, so each explanation gets a new one.
  const uri = Uri.from({ scheme: explanationScheme, path: "Steps.txt", query: `${++explanationCount}` });
  await window.showTextDocument(uri, { viewColumn: ViewColumn.Beside, preview: true, preserveFocus: true });
}

const options: LanguageClientOptions = {
  documentSelector: ["ocaml", "ocaml.interface", "lambda"].flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  ),
  initializationOptions: { showsExplanations: true },
  middleware: {
    executeCommand: async (command, parameters, next): Promise<void> =>
      showExplanation((await next(command, parameters)) as string),
  },
};

async function explainHere(): Promise<void> {
  const editor = window.activeTextEditor;
  if (!editor || !client) return;
  const place = client.code2ProtocolConverter.asTextDocumentPositionParams(
    editor.document,
    editor.selection.active,
  );
  await commands.executeCommand("mgu.explain", place);
}

export async function deactivate(): Promise<void> {
  if (client?.isRunning()) await client.dispose();
}

async function start(context: ExtensionContext): Promise<void> {
  await deactivate();
  client = new LanguageClient("mgu", "mgu", server(context), options);
  try {
    await client.start();
  } catch (error) {
    void window.showErrorMessage(`mgu could not start. Check the setting mgu.path. ${String(error)}`);
  }
}

export async function activate(context: ExtensionContext): Promise<void> {
  context.subscriptions.push(
    commands.registerCommand("mgu.explainHere", explainHere),
    workspace.registerTextDocumentContentProvider(explanationScheme, {
      provideTextDocumentContent: () => explanation,
    }),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("mgu.path") && start(context)),
  );
  await start(context);
}
