// Microsoft's client of the protocol, talking to the server whose command MGU_SERVER holds as a JSON list.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver-protocol/node";

const [program = "", ...words] = JSON.parse(process.env.MGU_SERVER ?? '["build/mgu"]') as string[];

const likeVsCode: lsp.ClientCapabilities = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    inlayHint: {},
  },
};

/** A text in the editor. Its positions are counted here by JavaScript, and so in UTF-16. */
export class Document {
  private version = 1;

  constructor(
    private readonly editor: Editor,
    readonly uri: string,
    public text: string,
  ) {}

  private position(offset: number): lsp.Position {
    const lines = this.text.slice(0, offset).split(/\r\n|\r|\n/);
    return { line: lines.length - 1, character: lines.at(-1)?.length ?? 0 };
  }

  private offset({ line, character }: lsp.Position): number {
    return (
      this.text
        .split(/(?<=\n|\r(?!\n))/)
        .slice(0, line)
        .join("").length + character
    );
  }

  /** The place of the ‸ in a piece of the text. */
  at(piece: string): lsp.TextDocumentPositionParams {
    const start = this.text.indexOf(piece.replace("‸", ""));
    assert.notEqual(start, -1, piece);
    return { textDocument: { uri: this.uri }, position: this.position(start + piece.indexOf("‸")) };
  }

  whole(): { textDocument: lsp.TextDocumentIdentifier; range: lsp.Range } {
    return {
      textDocument: { uri: this.uri },
      range: { start: this.position(0), end: this.position(this.text.length) },
    };
  }

  slice({ start, end }: lsp.Range): string {
    return this.text.slice(this.offset(start), this.offset(end));
  }

  async apply(edits: lsp.TextEdit[]): Promise<void> {
    const lastFirst = [...edits]
      .reverse()
      .sort((a, b) => this.offset(b.range.start) - this.offset(a.range.start));
    for (const { range, newText } of lastFirst) {
      this.text =
        this.text.slice(0, this.offset(range.start)) + newText + this.text.slice(this.offset(range.end));
    }
    await this.editor.connection.sendNotification(lsp.DidChangeTextDocumentNotification.type, {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: lastFirst.map(({ range, newText }) => ({ range, text: newText })),
    });
  }

  replace(old: string, newText: string): Promise<void> {
    return this.apply([
      { range: { start: this.at(`‸${old}`).position, end: this.at(`${old}‸`).position }, newText },
    ]);
  }

  /** The server answers in order, so after any request all the marks are in. */
  async marks(): Promise<lsp.Diagnostic[]> {
    await assert.rejects(this.editor.connection.sendRequest("test/wait"), {
      code: lsp.ErrorCodes.MethodNotFound,
    });
    const published = this.editor.published.get(this.uri);
    assert.ok(published, `no marks for ${this.uri}`);
    assert.equal(published.version ?? this.version, this.version);
    return published.diagnostics;
  }

  /** The kind and the text of each mark. */
  async marked(): Promise<string[]> {
    return (await this.marks()).map(({ code, range }) => `${code}: ${this.slice(range)}`);
  }

  /** The lines of the hover, without their fences. */
  async hover(piece: string): Promise<string[]> {
    const hover = await this.editor.connection.sendRequest(lsp.HoverRequest.type, this.at(piece));
    const lines = hover ? (hover.contents as lsp.MarkupContent).value.split("\n") : [];
    return lines.filter((line) => !line.startsWith("```"));
  }

  async definition(piece: string): Promise<lsp.Location | null> {
    return (await this.editor.connection.sendRequest(
      lsp.DefinitionRequest.type,
      this.at(piece),
    )) as lsp.Location | null;
  }

  /** Each word on offer, with its type. */
  async completions(piece: string): Promise<Map<string, string | undefined>> {
    const list = await this.editor.connection.sendRequest(lsp.CompletionRequest.type, this.at(piece));
    return new Map((list as lsp.CompletionList).items.map(({ label, detail }) => [label, detail]));
  }

  async actions(range: lsp.Range, only?: string[]): Promise<lsp.CodeAction[]> {
    const request = { textDocument: { uri: this.uri }, range, context: { diagnostics: [], only } };
    return (await this.editor.connection.sendRequest(
      lsp.CodeActionRequest.type,
      request,
    )) as lsp.CodeAction[];
  }

  /** Applies the first fix of the first mark. */
  async fix(): Promise<void> {
    const [mark] = await this.marks();
    assert.ok(mark);
    const edits = (await this.actions(mark.range, ["quickfix"]))[0]?.edit?.changes?.[this.uri];
    assert.ok(edits);
    await this.apply(edits);
  }

  close(): Promise<void> {
    const textDocument = { uri: this.uri };
    return this.editor.connection.sendNotification(lsp.DidCloseTextDocumentNotification.type, {
      textDocument,
    });
  }
}

export class Editor {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "mgu é ")));
  readonly server = spawn(program, [...words, "lsp", "--stdio"], { stdio: ["pipe", "pipe", "inherit"] });
  readonly connection = lsp.createProtocolConnection(this.server.stdout, this.server.stdin);
  readonly published = new Map<string, lsp.PublishDiagnosticsParams>();
  offered: lsp.ServerCapabilities = {};

  uriOf(path: string): string {
    return pathToFileURL(join(this.folder, path)).href;
  }

  save(path: string, text: string | Uint8Array): void {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /** `name` is a URI, or a path in the scratch folder. The workspace is `work` in that folder. */
  async open(name: string, text: string, languageId = "ocaml"): Promise<Document> {
    const uri = name.includes(":") ? name : this.uriOf(name);
    const textDocument = { uri, text, languageId, version: 1 };
    await this.connection.sendNotification(lsp.DidOpenTextDocumentNotification.type, { textDocument });
    return new Document(this, uri, text);
  }
}

/** Every scenario also holds the server to an orderly end. */
export function scenario(
  name: string,
  drive: (editor: Editor) => Promise<void>,
  capabilities = likeVsCode,
): void {
  test(name, { timeout: 120_000 }, async (context) => {
    const editor = new Editor();
    const { connection, server } = editor;
    context.after(() => {
      connection.dispose();
      server.kill();
      rmSync(editor.folder, { recursive: true });
    });
    connection.onClose(() => connection.dispose()); // which fails the requests that still wait
    connection.onNotification(
      lsp.PublishDiagnosticsNotification.type,
      (marks) => void editor.published.set(marks.uri, marks),
    );
    connection.listen();
    mkdirSync(join(editor.folder, "work"));
    const start = { processId: null, rootUri: editor.uriOf("work"), capabilities };
    editor.offered = (await connection.sendRequest(lsp.InitializeRequest.type, start)).capabilities;
    await connection.sendNotification(lsp.InitializedNotification.type, {});
    await drive(editor);
    await connection.sendRequest(lsp.ShutdownRequest.type);
    const ended = once(server, "exit");
    await connection.sendNotification(lsp.ExitNotification.type);
    assert.deepEqual(await ended, [0, null]);
  });
}
