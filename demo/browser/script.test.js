// The library's script, on the form of examples/fixtures.rs.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { fill, focused, input, liveVerdict, load, open, rowButton, settled, verdict, violations } from "./page.js";
import { launch, serve } from "./setup.js";

const { origin, stop } = await serve(["--example", "fixtures"]);
after(stop);
const browser = await launch();
after(() => browser.close());

/** @param {import("./page.js").Page} page */
async function fillTrip(page) {
  await fill(page, { country: "de", city: "2", "payment.kind": "Cash" });
  await settled(page);
}

test("a field is shown only while the server would read it", async () => {
  const page = await open(browser, `${origin}/trip`);
  const shown = () => Promise.all(["guardian", "card", "payment.iban"].map((name) => input(page, name).isVisible()));
  assert.deepEqual(await shown(), [false, false, false]);
  await input(page, "gift").check();
  await fill(page, { age: "17", card: "Happy birthday", "payment.kind": "Bank" });
  assert.deepEqual(await shown(), [true, true, true]);
  assert.deepEqual(Object.keys(await liveVerdict(page)), ["country", "city", "guardian", "payment.iban"]);
  assert.deepEqual(await violations(page), []);

  // The card is forbidden now, so it mustn't be sent.
  await input(page, "gift").uncheck();
  await fill(page, { age: "18" });
  await fillTrip(page);
  assert.deepEqual(await shown(), [false, false, false]);
  await load(page, "#save");
  assert.match(await page.innerText("body"), /^city 2/);
});

test("a field that the server has refused stays in sight", async () => {
  const page = await open(browser, `${origin}/trip`, "script blocked");
  await fill(page, { card: "Happy birthday" });
  await page.locator("form").evaluate((form) => form.setAttribute("novalidate", ""));
  await page.unrouteAll();
  await load(page, "#save");
  await settled(page);
  assert.deepEqual((await verdict(page)).card, ["must be left empty"]);
  assert.equal(await input(page, "card").isVisible(), true);
});

test("choices follow the field that they depend on", async () => {
  const page = await open(browser, `${origin}/trip`);
  const cities = () => input(page, "city").locator("option").allInnerTexts();
  assert.deepEqual(await cities(), [""]);
  await fillTrip(page);
  assert.deepEqual([await cities(), await input(page, "city").inputValue()], [["", "Bonn", "Ulm"], "2"]);
  await fill(page, { country: "us" });
  await settled(page);
  assert.deepEqual([await cities(), await input(page, "city").inputValue()], [["", "Reno"], ""]);
  assert.deepEqual(await verdict(page), {});
});

test("passwords and files stay with their rows", async () => {
  const page = await open(browser, `${origin}/trip`);
  await fillTrip(page);
  for (const row of [0, 1, 2]) {
    await page.click(rowButton("add guests"));
    await focused(page, `[name="guests[${row}].pin"]`);
    const photo = { name: "photo.png", mimeType: "image/png", buffer: Buffer.alloc(row + 1) };
    await fill(page, { [`guests[${row}].pin`]: `pin${row}`, [`guests[${row}].photo`]: photo });
  }
  for (const value of ["down guests[1]", "remove guests[0]"]) {
    await page.click(rowButton(value));
    await settled(page);
  }
  await focused(page, '[name="guests[1].pin"]');
  await load(page, "#save");
  assert.equal(await page.innerText("body"), "city 2, guests pin2:3 pin1:2");
});

test("a late answer is ignored", async () => {
  const page = await open(browser, `${origin}/trip`);
  /** @type {Promise<import("playwright-core").Route>} */
  const held = new Promise((resolve) => {
    page.route("**/trip", (route) => (/999/.test(route.request().postData() ?? "") && route.request().headers().precognition ? resolve(route) : route.continue()));
  });
  await fill(page, { age: "999" });
  await input(page, "age").blur();
  const late = await held;
  await fill(page, { age: "30" });
  await Promise.all([page.waitForResponse((response) => response.status() === 204), input(page, "age").blur()]);
  await Promise.all([page.waitForResponse((response) => response.status() === 422), late.continue()]);
  await settled(page);
  assert.deepEqual(await verdict(page), {});
});

test("a row button loads the page if the script's request fails", async () => {
  const page = await open(browser, `${origin}/trip`);
  await page.route("**/trip", (route) => (route.request().isNavigationRequest() ? route.continue() : route.abort()));
  await load(page, rowButton("add guests"));
  await focused(page, '[name="guests[0].pin"]');
});

test("a check saves nothing, even where the server doesn't answer checks", async () => {
  const saved = async () => (await fetch(`${origin}/saved`)).text();
  const before = await saved();
  for (const path of ["/trip", "/without-precognition"]) {
    const page = await open(browser, origin + path);
    await fillTrip(page);
    assert.deepEqual(await liveVerdict(page), {});
    assert.equal(await page.locator("form[novalidate]").count(), path === "/trip" ? 1 : 0);
  }
  assert.equal(await saved(), before);
});

test("a date that is half typed isn't sent as a blank", async () => {
  const page = await open(browser, `${origin}/trip`);
  await fillTrip(page);
  await input(page, "back").pressSequentially("06");
  await page.click("#save");
  await focused(page, "[name=back]");
});

test("the recipe for htmx works the row buttons and shows issues", async () => {
  const page = await open(browser, `${origin}/polls`, "script blocked");
  await page.addScriptTag({ path: "node_modules/htmx.org/dist/htmx.js" });
  await fill(page, { "answers[0]": "Tea" });
  await page.click(rowButton("add answers"));
  await focused(page, '[name="answers[2]"]');
  await page.locator(".htmx-settling, .htmx-added").first().waitFor({ state: "detached" });
  assert.deepEqual([await verdict(page), await input(page, "answers[0]").inputValue()], [{}, "Tea"]);

  await fill(page, { question: " " });
  await input(page, "answers[2]").press("Enter");
  await focused(page, ".issue-summary");
  assert.deepEqual(Object.keys(await verdict(page)), ["question", "answers"]);
  await fill(page, { question: "Which?", "answers[1]": "Coffee" });
  await load(page, "text=Save");
  assert.equal(new URL(page.url()).pathname, "/saved");
});
