// The panes, the links and the limits of the playground.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { address, enter, link, openTab, press, scenario, see } from "./page";

scenario("types follow the typing, and last through a reload", "", async (page) => {
  await see(page, ".signature", "val twice : ('a -> 'a) -> 'a -> 'a");
  await enter(page, "let pair x = ");
  await see(page, ".card", "Syntax error");
  await page.keyboard.type("(x, x)");
  await see(page, ".signature", "val pair : 'a -> 'a * 'a");
  await openTab(page, "Unify");
  await page.waitForURL(/pane=unify/);
  await page.reload();
  await openTab(page, "Types");
  await page.getByLabel("Types as").selectOption("greek");
  await see(page, ".signature", "val pair : α → α");
});

scenario("an error is marked in place, also after a wide character", "", async (page) => {
  await enter(page, 'let f n = ("😀", 1 + "one" + n)');
  await see(page, ".card", "Type error");
  assert.equal((await page.locator(".cm-content .culprit").allTextContents()).join(""), '"one"');
  await see(page, ".cm-content .slice", "+");
});

scenario(
  "the stepper goes both ways and lights the source",
  link({ pane: "steps", program: "fun f -> f 1" }),
  async (page) => {
    await see(page, ".count", /^1 \//);
    while (!(await page.locator(".now .rule").isVisible())) await press(page, "Next");
    await see(page, ".now", "'a = int -> 'b");
    assert.equal((await page.locator(".lit").allTextContents()).join(""), "f 1");
    await page.keyboard.press("ArrowRight");
    await see(page, ".now", "Eliminate");
    await page.keyboard.press("End");
    await see(page, ".now", "(int -> 'a) -> 'a");
    await press(page, "Back");
    await see(page, ".now", "Eliminate");
  },
);

scenario(
  "any definition has its derivation",
  link({ pane: "derivation", program: "let id x = x let n = id 2" }),
  async (page) => {
    await see(page, ".judgment", "id 2 : int");
    assert.deepEqual(await page.locator(".tree .label").allTextContents(), ["Var", "Const", "App"]);
    await page.getByLabel("Definition").selectOption("id");
    await see(page, ".judgment", "fun x -> x : 'a -> 'a");
  },
);

scenario("the keyboard reaches unification, which opens on the arrow types", "", async (page) => {
  await page.keyboard.press("Tab");
  for (let count = 0; count < 3; count++) await page.keyboard.press("ArrowRight");
  await see(page, ".card.good", "(⍺→⍺)→∊→∊");
  await see(page, ".renaming", "∆→∊→∊");
  await see(page, ".steps", "Orient");
  await page.getByLabel("Rename apart").press("Space");
  await see(page, ".card.error", "No unifier");
  await enter(page, "f(x");
  await see(page, ".card.error", "Syntax error");
});

scenario(
  "answers are marked by their meaning",
  link({ pane: "practice", question: "fun x -> x" }),
  async (page) => {
    for (const [answer, verdict] of [
      ["int -> int", "not the most general"],
      ["'a -> 'b", "Not right yet"],
      ["β → β", "Correct"],
    ] as const) {
      await page.getByLabel("Your answer").fill(answer);
      await page.keyboard.press("Enter");
      await see(page, "#mark", verdict);
    }
  },
);

scenario(
  "each kind of problem accepts the answer that it shows",
  link({ pane: "practice" }),
  async (page) => {
    for (const kind of ["unify", "steps", "derive", "term", "type"]) {
      await page.locator("[name=kind]").selectOption(kind);
      await page.waitForURL(
        (url) =>
          url.hash.includes("question=") && (new URLSearchParams(url.hash).get("kind") ?? "type") === kind,
      );
      await press(page, "Show an answer");
      await page.getByLabel("Your answer").fill(await page.locator("#mark pre").innerText());
      await press(page, "Check");
      await see(page, "#mark", "Correct");
    }
  },
);

// Links live on in course notes. This one must always open.
const pinned =
  "#v=1&pane=steps&dialect=ocaml&style=greek&program=let+a+%3D+%5B%5D%0Alet+b+%3D+1+%2B+2&definition=a";

scenario("a link of version 1 opens, and is written the same", pinned, async (page) => {
  await page.getByRole("slider").press("End");
  await see(page, ".now", "α list");
  await press(page, "Copy link");
  assert.equal(page.url(), address + pinned);
});

scenario("the links that the first release made open whole", "", async (page) => {
  const lines = readFileSync("tests/playground/released-links.txt", "utf8").split("\n");
  const links = lines.filter((line) => line.startsWith("#"));
  assert.equal(links.length, 10);
  for (const line of links) {
    const [fragment = "", selector = "", ...words] = line.split(" ");
    await page.goto(address + fragment);
    await page.locator("#output[aria-busy=false]").waitFor();
    if (selector === "#mark") await press(page, "Check");
    await see(page, selector, words.join(" "));
    await press(page, "Copy link");
    assert.equal(page.url(), address + fragment);
  }
});

scenario("a link of another version is refused and kept", "#v=2&program=1", async (page) => {
  await see(page, ".signature", "val twice");
  await see(page, "#notice", "version 1");
  assert.equal(page.url(), `${address}#v=2&program=1`);
});

const markup = "<img src=x onerror=alert(1)>";

scenario("input stays text in every pane", "", async (page) => {
  for (const pane of ["types", "steps", "derivation", "unify", "practice"]) {
    const text = `1 + "${markup}"`;
    await page.goto(
      address +
        link({
          pane,
          program: pane === "types" ? text : `"${markup}"`,
          terms: `${markup.replace("=", " ")}`,
          question: text,
        }),
    );
    await see(page, "#pane", "<img src");
    await page.locator("#output[aria-busy=false]").waitFor();
    assert.equal(await page.locator("#pane img:not(.cm-widgetBuffer)").count(), 0);
  }
});

scenario("too much input gives a message, and the page lives", "", async (page) => {
  for (const text of [
    "(".repeat(9000) + "1" + ")".repeat(9000),
    "1 +\n".repeat(5000) + "1",
    `${"x".repeat(99)}\n`.repeat(10_001),
  ]) {
    await page.goto(address + link({ program: text }));
    await see(page, ".card", "Too much to handle");
    await enter(page, "[true]");
    await see(page, ".signature", "bool list");
  }
});

scenario("a check that outlasts the page's patience is ended", "", async (page) => {
  await see(page, ".signature", "val twice");
  // The next long wait passes at once.
  await page.evaluate(() => {
    const wait = window.setTimeout.bind(window);
    const hurry = (action: () => void, delay: number) => {
      if (delay >= 8000) Object.assign(window, { setTimeout: wait });
      return wait(action, delay >= 8000 ? 0 : delay);
    };
    Object.assign(window, { setTimeout: hurry });
  });
  await page.goto(address + link({ program: "let f x = [x; x + 1]\n".repeat(20_000) }));
  await see(page, ".card", "it took over");
  await enter(page, "[true]");
  await see(page, ".signature", "bool list");
});

scenario("each example gives its result", "", async (page) => {
  const mistaken = [
    "Find the mistake",
    "A parameter is not polymorphic",
    "Self-application",
    "The occurs check",
  ];
  for (const [tab, menu] of [
    ["Types", "#programs"],
    ["Unify", "#problems"],
  ] as const) {
    await openTab(page, tab);
    for (const label of await page.locator(`${menu} option:enabled`).allTextContents()) {
      await page.locator(menu).selectOption({ label });
      await page.locator("#output[aria-busy=false]").waitFor();
      const titles = await page.locator("#output .card.error h3").allTextContents();
      assert.match(titles.join(), mistaken.includes(label) ? /^(Type error|No unifier)/ : /^$/, label);
    }
  }
});

scenario("no pane is wider than a phone", "", async (page) => {
  await page.setViewportSize({ width: 340, height: 700 });
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await page.locator("#output[aria-busy=false]").waitFor();
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 340, await tab.innerText());
  }
});
