// Drives build-wasm/index.html in headless Chromium, from file://, as a student would.
import assert from "node:assert/strict";
import { resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { chromium, type Page } from "playwright-core";

export const address = pathToFileURL(resolve("build-wasm/index.html")).href;
const browser = chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

export const link = (fields: Record<string, string>) =>
  `#${new URLSearchParams({ v: "1", ...fields }).toString()}`;
export const see = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();
export const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
export const openTab = (page: Page, name: string) => page.getByRole("tab", { name }).click();

export async function enter(page: Page, text: string) {
  await page.locator(".cm-content:visible").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(text);
}

/** Every test also holds the page to no error, no dialog and no request. */
export function scenario(name: string, fragment: string, drive: (page: Page) => Promise<void>) {
  test(name, async () => {
    const page = await (await browser).newPage();
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("dialog", (dialog) => faults.push(dialog.message()));
    page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || faults.push(request.url()));
    await page.addInitScript(() => (Math.random = () => 0.5)); // the same practice problems each time
    try {
      await page.goto(address + fragment);
      await drive(page);
      assert.deepEqual(faults, []);
    } finally {
      await page.close();
    }
  });
}

test.after(async () => (await browser).close());
