// The help that the playground gives while one writes a program or an answer.
import assert from "node:assert/strict";
import { address, enter, link, openTab, press, scenario, see } from "./page";

scenario("pointing shows a type, and at a mark its error with a fix", "", async (page) => {
  await enter(page, 'let pair = ("😀", List.lenght (List.rev [1]))');
  await page.locator(".cm-content .culprit").last().hover();
  await see(page, ".hover .card", "Scope error");
  await page.locator(".hover").getByRole("button", { name: "Apply" }).first().click();
  await see(page, ".signature", "val pair : string * int");
  await page.keyboard.press("End");
  for (let count = 0; count < 7; count++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("F2");
  await see(page, ".hover", /List\.rev : 'a list -> 'a list.*int list -> int list/);
  await page.keyboard.press("Control+Z");
  await see(page, "#output .card", "Scope error");
});

scenario("completion offers a module's members with their types", "", async (page) => {
  await enter(page, "let size words = (List.");
  await page.keyboard.type("leng");
  await see(page, ".cm-tooltip-autocomplete li", /^length'a list -> int/);
  await page
    .locator(".cm-tooltip-autocomplete li", { hasText: "map" })
    .first()
    .waitFor({ state: "detached" });
  await page.locator(".cm-tooltip-autocomplete li").first().click();
  await page.keyboard.type(" words)");
  await see(page, ".signature", "val size : 'a list -> int");
});

scenario("a file opens however it was saved, in the dialect of its name", "", async (page) => {
  const buffer = Buffer.from('\uFEFFlet word = "é"\r\nlet weak = List.rev [] |> ref\r\n', "utf16le");
  await page.locator("#file").setInputFiles({ name: "work.ml", mimeType: "text/plain", buffer });
  await see(page, ".signature", "val word : string");
  await see(page, ".cm-content", '"é"');
  assert.equal(await page.getByLabel("Dialect").inputValue(), "ocaml");
  await page.locator("#file").setInputFiles({ name: "big.ml", mimeType: "", buffer: Buffer.alloc(500_000) });
  await see(page, "#notice", "big.ml could not be opened");
  await see(page, ".cm-content", '"é"');
});

scenario("each method is drawn, and marks its own answer", "", async (page) => {
  for (const [method, written] of [
    ["constraints", "⊣"],
    ["equations", "C ="],
    ["substitution", "↦"],
    ["w", "W("],
  ] as const) {
    await page.goto(address + link({ pane: "derivation", method, program: "fun g -> g 1" }));
    await see(page, "#output[aria-busy=false]", written);
    await page.goto(address + link({ pane: "practice", kind: "derive", method, question: "fun g -> g 1" }));
    await see(page, "#line-report", "Lines that hold");
    await press(page, "Show an answer");
    await page.getByLabel("Your answer").fill(await page.locator("#mark pre").innerText());
    await press(page, "Check");
    await see(page, "#mark", "Correct");
  }
});

scenario(
  "practice starts with the first line, and says which lines hold",
  link({ pane: "practice", kind: "steps", question: "f(a, y) = f(x, b)" }),
  async (page) => {
    await see(page, "#line-marks", /^✓$/);
    const answer = page.getByLabel("Your answer");
    const first = (await answer.inputValue()).trim();
    assert.equal(first, "Unify {(f(a, y) = f(x, b))}");
    const second = "= Unify {(a = x), (y = b)} by Decompose on (f(a, y) = f(x, b))";
    await answer.fill(`${first}\n${second}\n= Unify {(y = b)} by Delete on (a = x)`);
    await see(page, "#line-marks", /^✓✓✗$/);
    await see(page, "#line-report", "Line 3");

    await page.goto(address + link({ pane: "practice", kind: "derive", question: "fun x -> x" }));
    await see(page, "#line-marks", /^.$/);
    await page.waitForURL(/answer=.*fun\+x/);
    await answer.fill("Fun {} |- fun x -> x : 'a -> 'a\n  Var {x : 'a} |- x : 'a");
    await see(page, "#line-marks", /^✓✓$/);
  },
);

scenario("no message names a flag", link({ dialect: "ocaml", program: "let f = λx. x" }), async (page) => {
  await see(page, ".card", /Textbook dialect/i);
  assert.doesNotMatch(await page.locator("#output").innerText(), /--/);
  await openTab(page, "Unify");
  for (const terms of ["a b c = a b d", "a ! b = a"]) {
    await enter(page, terms);
    await see(page, "#output[aria-busy=false] .card", /./);
    assert.doesNotMatch(await page.locator("#output").innerText(), /--/);
  }
});
