// What the tests do on a page.
import assert from "node:assert/strict";
import axe from "axe-core";

/** @typedef {import("playwright-core").Page} Page */
/** @typedef {Record<string, string | { name: string, mimeType: string, buffer: Buffer }>} Values */

/**
 * @param {import("playwright-core").Browser} browser
 * @param {string} url
 * @param {"script" | "script blocked" | "no JavaScript"} mode
 */
export async function open(browser, url, mode = "script") {
  const page = await browser.newPage({ javaScriptEnabled: mode !== "no JavaScript", viewport: { width: 780, height: 600 } });
  if (mode === "script blocked") await page.route("**/formwork.js", (route) => route.abort());
  page.on("pageerror", (error) => assert.fail(error));
  page.on("console", (message) => assert.doesNotMatch(message.text(), /Content.Security.Policy/i));
  await page.goto(url);
  if (mode === "script") await settled(page);
  return page;
}

/** @param {Page} page */
export const settled = (page) => page.locator("form[data-formwork-state=idle]").waitFor();
/** @param {Page} page @param {string} name */
export const input = (page, name) => page.locator(`[name="${name}"]:not([type=hidden])`);
/** The selector of a row button. @param {string} value */
export const rowButton = (value) => `button[value="${value}"]`;

/** A valid event. @param {string} slug @returns {Values} */
export const good = (slug) => ({
  name: `Jazz Days ${slug}`, slug, start: "2027-06-11", end: "2027-06-13", venue: "Pier 4", category: "1",
  contact: "hello@example.org", "tickets[0].name": "Day pass", "tickets[0].price": "24", "tickets[0].seats": "80",
});

/** @param {Page} page @param {Values} values */
export async function fill(page, values) {
  for (const [name, value] of Object.entries(values)) {
    const control = input(page, name);
    if (typeof value !== "string") await control.setInputFiles(value);
    else if ((await control.first().getAttribute("type")) === "radio") await control.and(page.locator(`[value="${value}"]`)).check();
    else if ((await page.locator(`select[name="${name}"]`).count()) > 0) await control.selectOption(value);
    else await control.fill(value);
  }
}

/** Presses a button that loads a page. @param {Page} page @param {string} selector */
export async function load(page, selector) {
  await Promise.all([page.waitForEvent("load"), page.click(selector)]);
}

/** The messages on the page, by field, found as a screen reader finds them. @param {Page} page */
export function verdict(page) {
  return page.evaluate(() => Object.fromEntries([...document.querySelectorAll(".issues")].map((list) => {
    const control = document.querySelector(`:is(fieldset, [aria-invalid=true])[aria-describedby~="${list.id}"]`);
    const name = control?.closest("[data-name]")?.getAttribute("data-name");
    return [name, [...list.children].map((item) => item.textContent)];
  })));
}

/** What the script says once the user has been to every field. @param {Page} page */
export async function liveVerdict(page) {
  await page.evaluate(() => {
    for (const control of document.querySelectorAll("input, select, textarea")) {
      /** @type {HTMLElement} */ (control).focus();
      /** @type {HTMLElement} */ (control).blur();
    }
  });
  await settled(page);
  return verdict(page);
}

/** Waits until this element has the focus. `autofocus` takes effect a moment after a page has loaded.
 * @param {Page} page @param {string} selector */
export const focused = (page, selector) => page.locator(`${selector}:focus`).waitFor({ timeout: 10_000 });

/** What axe-core finds wrong, with all of its rules for WCAG 2.2 AA and its best practices. @param {Page} page */
export async function violations(page) {
  await page.evaluate(axe.source);
  const tags = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
  /** @type {import("axe-core").AxeResults} */
  const results = await page.evaluate(`axe.run({ runOnly: ${JSON.stringify(tags)}, preload: false })`);
  assert.ok(results.passes.some(({ id }) => id === "label"), "axe-core saw no form");
  return results.violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
