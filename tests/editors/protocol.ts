// What a student does in an editor, through Microsoft's client.
import assert from "node:assert/strict";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as lsp from "vscode-languageserver-protocol/node";
import { scenario } from "./client";

for (const [ends, end] of Object.entries({ LF: "\n", CRLF: "\r\n", CR: "\r" })) {
  scenario(
    `open, edit, see a mark, hover and apply a fix, with ${ends} and wide characters`,
    async (editor) => {
      const text = `\uFEFFlet face = ("😀é", 1)${end}${end}let size items = ("𝛼😀", List.length items)${end}`;
      const document = await editor.open("work/a.ml", text);
      assert.deepEqual(await document.marked(), []);
      await document.replace("length", "lenght");
      assert.deepEqual(await document.marked(), ["scope: List.lenght"]);
      assert.deepEqual(await document.hover('é", ‸1'), ["int"]);
      await document.fix();
      assert.equal(document.text, text);
      assert.deepEqual(await document.marked(), []);
      assert.deepEqual(await document.hover("let si‸ze"), ["size : 'a list -> string * int"]);
    },
  );
}

scenario(
  "positions are in the encoding that the editor prefers",
  async (editor) => {
    assert.equal(editor.offered.positionEncoding, "utf-8");
    const [mark] = await (await editor.open("work/a.ml", 'let a = ("😀", nothing)')).marks();
    assert.deepEqual(mark?.range, lsp.Range.create(0, 17, 0, 24));
  },
  { general: { positionEncodings: ["utf-7", "utf-8", "utf-16"] } },
);

scenario("half a surrogate pair does not put later edits in the wrong place", async (editor) => {
  const document = await editor.open("work/a.ml", 'let a = ("x", 1)');
  await document.replace("x", "\ud83d");
  await document.replace("1", "nothing");
  assert.deepEqual(await document.marked(), ["scope: nothing"]);
});

scenario("a type error has related places, and what is not covered is no error", async (editor) => {
  const document = await editor.open(
    "work/a.ml",
    "let f x =\n  if x then x + 1 else 0\nlet o = object end\n",
  );
  const [mistake, uncovered] = await document.marks();
  assert.deepEqual([mistake?.code, mistake?.severity, mistake?.range.start.line], ["type", 1, 1]);
  assert.ok(
    mistake?.relatedInformation?.some(({ location }) => document.slice(location.range).includes("x")),
  );
  assert.deepEqual(
    [uncovered?.code, uncovered?.severity],
    ["unsupported", lsp.DiagnosticSeverity.Information],
  );
});

const shapes = `type shape = Circle of float | Box of { side : float }
type point = { across : int; down : int }
exception Empty
module Stats = struct
  let total items = List.fold_left ( + ) 0 items
end
let twice f x = f (f x)
let four = twice (fun n -> n * 2) 1
let sum point = let both = [point.across; point.down] in Stats.total both
let unit_circle : shape = Circle 1.0
`;

scenario("hover gives the type of any expression, and a scheme with its instance", async (editor) => {
  const document = await editor.open("work/a.ml", shapes);
  assert.deepEqual(await document.hover("= tw‸ice"), [
    "twice : ('a -> 'a) -> 'a -> 'a",
    "Here it is used as",
    "(int -> int) -> int -> int",
  ]);
  assert.deepEqual(await document.hover("(f‸un n"), ["int -> int"]);
  assert.deepEqual(await document.hover("twice f ‸x"), ["x : 'a"]);
  assert.deepEqual(await document.hover("0 it‸ems"), ["items : int list"]);
  assert.deepEqual(await document.hover("point.ac‸ross"), ["int"]);
  assert.deepEqual(await document.hover("exce‸ption"), []);
});

scenario("definitions, the outline and the hints", async (editor) => {
  const document = await editor.open("work/a.ml", shapes);
  for (const [use, binder] of [
    ["= tw‸ice", "‸twice f"],
    ["(f ‸x)", "f ‸x ="],
    ["total bo‸th", "let ‸both"],
    ["Stats.to‸tal", "let ‸total"],
    ["St‸ats.total", "module ‸Stats"],
    ["= Cir‸cle 1.0", "‸Circle of"],
    ["point.do‸wn", "‸down :"],
    [": sh‸ape", "type ‸shape"],
  ] as const) {
    assert.deepEqual((await document.definition(use))?.range.start, document.at(binder).position, use);
  }
  assert.equal(await document.definition("List.fo‸ld_left"), null);

  const symbols = await editor.connection.sendRequest(lsp.DocumentSymbolRequest.type, document.whole());
  const names = (symbol: lsp.DocumentSymbol): string =>
    [document.slice(symbol.selectionRange), ...(symbol.children ?? []).map(names)].join("/");
  assert.equal(
    (symbols as lsp.DocumentSymbol[]).map(names).join(" "),
    "shape/Circle/Box/side point/across/down Empty Stats/total twice four sum unit_circle",
  );

  const hints = await editor.connection.sendRequest(lsp.InlayHintRequest.type, document.whole());
  assert.deepEqual(
    hints?.map(({ label }) => label),
    [
      "(* total : int list -> int *)",
      "(* twice : ('a -> 'a) -> 'a -> 'a *)",
      ": int",
      "(* sum : point -> int *)",
      ": int list",
    ],
  );
  assert.equal(editor.offered.codeLensProvider, undefined);
});

scenario("all of it works in a half-typed text that was never saved", async (editor) => {
  const text =
    "let double n = n * 2\nlet broken (count : int) words = (double co + List.le\nlet last = [double 1]\n";
  const document = await editor.open("untitled:Untitled-1", text);
  assert.deepEqual(
    (await document.marks()).map(({ code, range }) => [code, range.start.line]),
    [["syntax", 1]],
  );
  assert.deepEqual(await document.hover("let la‸st"), ["last : int list"]);
  assert.deepEqual(await document.hover("(dou‸ble co"), ["double : int -> int"]);
  assert.equal((await document.definition("[dou‸ble"))?.uri, "untitled:Untitled-1");
  assert.equal((await document.completions("List.le‸")).get("length"), "'a list -> int");
  assert.equal((await document.completions("List.‸le")).has("double"), false);
  const local = await document.completions("double co‸");
  assert.deepEqual([[...local][0], local.has("compare")], [["count", "int"], true]);
  assert.equal((await document.completions("[‸double")).has("count"), false);
});

scenario(
  "completion offers fields after a dot, and nothing in a comment, a string or a number",
  async (editor) => {
    const document = await editor.open(
      "work/a.ml",
      `${shapes}(* tw *)\nlet s = ("tw", 1., "é")\nlet f (p : point) = p.`,
    );
    assert.deepEqual([...(await document.completions("= p.‸"))].sort(), [
      ["across", "int"],
      ["down", "int"],
    ]);
    for (const piece of ["(* tw‸", '"tw‸', "1.‸,"])
      assert.equal((await document.completions(piece)).size, 0, piece);
  },
);

scenario("a .lam file is in the textbook dialect, and a .mli file is an interface", async (editor) => {
  const term = await editor.open("work/a.lam", "let k = λx y. x", "lambda");
  assert.deepEqual(await term.hover("let ‸k"), ["k : 'a -> 'b -> 'a"]);
  assert.deepEqual(await (await editor.open("work/b.mli", "val f : int -> lost")).marked(), ["scope: lost"]);
  assert.equal((await (await editor.open("work/b.ml", "let f = λx. x")).marks())[0]?.code, "syntax");
});

scenario(
  "an editor without hints gets lenses, and the steps open for the definition under the cursor",
  async (editor) => {
    let shown = "";
    editor.connection.onRequest(lsp.ShowDocumentRequest.type, ({ uri }) => {
      shown = readFileSync(new URL(uri), "utf8");
      return { success: true };
    });
    const document = await editor.open("work/a.ml", "let f g = g 1\nlet broken = (\nlet f = [true]\n");
    const lenses = await editor.connection.sendRequest(lsp.CodeLensRequest.type, document.whole());
    assert.deepEqual(
      lenses?.map(({ command }) => command?.title),
      ["f : (int -> 'a) -> 'a", "f : bool list"],
    );
    const { position } = document.at("g ‸1");
    const [action] = await document.actions({ start: position, end: position });
    assert.ok(action?.command);
    const steps = (await editor.connection.sendRequest(
      lsp.ExecuteCommandRequest.type,
      action.command,
    )) as string;
    assert.match(steps, /Eliminate[^]*\(int -> 'a\) -> 'a/);
    await document.marks();
    assert.equal(shown, steps);
  },
  { window: { showDocument: { support: true } } },
);

scenario("in a project, open buffers win over the disk", async (editor) => {
  editor.save("work/lib/dune", "(library (name course))");
  editor.save("work/lib/sizes.ml", "(* é *)\r\nlet largest = 10\r\n");
  editor.save("work/bin/dune", "(executable (name main) (libraries course))");
  const main = await editor.open("work/bin/main.ml", "let next = Course.Sizes.largest + 1");
  assert.deepEqual(await main.marked(), []);
  const place = { uri: editor.uriOf("work/lib/sizes.ml"), range: lsp.Range.create(1, 4, 1, 11) };
  assert.deepEqual(await main.definition("lar‸gest"), place);
  assert.equal((await main.definition("Si‸zes"))?.uri, place.uri);
  assert.equal((await main.completions("Sizes.‸")).get("largest"), "int");

  const sizes = await editor.open("work/lib/sizes.ml", "let largest = 10");
  await sizes.replace("10", '"ten"');
  assert.deepEqual(
    (await main.marks()).map(({ code }) => code),
    ["type"],
  );
  await sizes.close();
  assert.deepEqual(await main.marked(), []);

  editor.save("work/lib/sizes.ml", "let smallest = 0");
  const changes = [{ uri: place.uri, type: lsp.FileChangeType.Changed }];
  await editor.connection.sendNotification(lsp.DidChangeWatchedFilesNotification.type, { changes });
  assert.deepEqual(await main.marked(), ["scope: Course.Sizes.largest"]);
});

scenario("a file is held to its interface, open or not", async (editor) => {
  editor.save("work/stack2.mli", "val size : int");
  const code = await editor.open("work/stack2.ml", 'let size = "big"');
  assert.deepEqual(
    (await code.marks()).map((mark) => mark.code),
    ["type"],
  );
  await editor.open("work/stack2.mli", "val size : string");
  assert.deepEqual(await code.marked(), []);
});

scenario("nothing is read outside the workspace and the file's own folder", async (editor) => {
  editor.save("private/secret.ml", "let word = 1");
  editor.save("loose/beside.ml", "let word = true");
  symlinkSync(join(editor.folder, "private/secret.ml"), join(editor.folder, "work/secret.ml"));
  const inside = await editor.open(
    "work/a.ml",
    'let a = Secret.word\n#use "../private/secret.ml";;\nlet b = word',
  );
  for (const piece of ["let ‸a", "let ‸b"]) assert.doesNotMatch((await inside.hover(piece)).join(), /int/);
  assert.equal((await inside.completions("Secret.‸")).size, 0);
  const loose = await editor.open("loose/a.ml", "let a = Beside.word");
  assert.deepEqual(await loose.hover("let ‸a"), ["a : bool"]);
});

scenario("Windows spells one URI in several ways", async (editor) => {
  const helper = await editor.open("file:///C:/Users/Zo%C3%AB/My%20Work/helper.ml", "let one = 1\r\n");
  const main = await editor.open(
    "file:///c%3A/Users/Zo%c3%ab/My%20Work/main.ml",
    "let two = Helper.one + 1.0\r\n",
  );
  assert.deepEqual(
    (await main.marks()).map(({ code }) => code),
    ["type"],
  );
  assert.equal((await main.definition("Helper.o‸ne"))?.uri, helper.uri);
  await main.replace("1.0", "Helper.onee");
  await main.fix();
  assert.equal(main.text, "let two = Helper.one + Helper.one\r\n");
  assert.deepEqual(await main.marked(), []);
});

scenario("malformed and unknown messages get errors, and the server lives on", async (editor) => {
  const { connection } = editor;
  const document = await editor.open("work/a.ml", "let one = 1");
  const invalid = { code: lsp.ErrorCodes.InvalidParams };
  await assert.rejects(connection.sendRequest("textDocument/hover", { textDocument: 3 }), invalid);
  await assert.rejects(
    connection.sendRequest("textDocument/hover", {
      ...document.at("‸1"),
      position: { line: -1, character: 0 },
    }),
    invalid,
  );
  await assert.rejects(connection.sendRequest("initialize", {}), { code: lsp.ErrorCodes.InvalidRequest });
  await connection.sendNotification("textDocument/didChange", { textDocument: { uri: document.uri } });
  await connection.sendNotification("no/such/thing", {});
  editor.server.stdin.write("Content-Length: 5\r\n\r\n{oopsContent-Length: many\r\n\r\n{}");
  assert.deepEqual(await document.hover("let ‸one"), ["one : int"]);
});

scenario("nesting past the limit is reported, and the server lives on", async (editor) => {
  const document = await editor.open("work/a.ml", `let a = ${"(".repeat(20_000)}1${")".repeat(20_000)}`);
  assert.equal((await document.marks())[0]?.code, "limit");
  await document.apply([{ range: document.whole().range, newText: `let a = ${"1 + ".repeat(5_000)}1` }]);
  assert.deepEqual(await document.hover("let ‸a"), ["a : int"]);
});
