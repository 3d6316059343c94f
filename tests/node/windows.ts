// The translation of Windows paths, which is all of the Windows support that can be tested on another system.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fromWindows, isWindowsPath, toWindows } from "../../app/node/src/windows-paths";

test("a path goes to the program and back", () => {
  for (const [given, inside, back] of [
    ["C:\\Users\\Zoë\\a.ml", "/c:/Users/Zoë/a.ml", "c:/Users/Zoë/a.ml"],
    ["\\\\?\\D:\\a", "/d:/a", "d:/a"],
    ["\\\\host\\share\\a.ml", "/unc:/host/share/a.ml", "//host/share/a.ml"],
    [".\\lib\\a.ml", "./lib/a.ml", "./lib/a.ml"],
  ] as const) {
    assert.equal(fromWindows(given), inside);
    assert.equal(toWindows(inside), back);
  }
  assert.equal(toWindows("/c:"), "c:/");
});

test("a term with a backslash is no path", () => {
  const exists = (path: string) => path === "lib\\a.ml";
  const words = ["\\x. x", "f (\\x -> x)", "x:int", "lib\\a.ml", "C:\\new", "..\\new"];
  assert.deepEqual(
    words.filter((word) => isWindowsPath(word, exists)),
    words.slice(3),
  );
});
