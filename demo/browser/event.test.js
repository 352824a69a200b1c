import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { after, test } from "node:test";
import { fill, focused, good, input, liveVerdict, load, open, rowButton, settled, verdict, violations } from "./page.js";
import { launch, serveEvents } from "./setup.js";

/** @typedef {import("./page.js").Values} Values */

const servers = { module: await serveEvents("module"), server: await serveEvents("server") };
after(() => Object.values(servers).forEach(({ stop }) => stop()));
const browser = await launch();
after(() => browser.close());

const PICTURE = await (await browser.newPage({ viewport: { width: 40, height: 40 } })).screenshot();
const POSTER = { name: "poster.png", mimeType: "image/png", buffer: PICTURE };
const CHECKS = /** @type {const} */ (["module", "server"]);

for (const { origin } of Object.values(servers)) {
  const body = new URLSearchParams(/** @type {Record<string, string>} */ (good("harbour")));
  assert.equal((await fetch(`${origin}/en/save`, { method: "POST", body, redirect: "manual" })).status, 303);
}

test("without JavaScript an event is created, refused, mended and edited", async () => {
  const page = await open(browser, `${servers.module.origin}/de/new`, "no JavaScript");
  await fill(page, { ...good("plain"), name: "<b>Jazz</b> & \"mehr\"", end: "2027-06-01", contact: "" });
  for (const row of [1, 2]) {
    await load(page, "text=Ticket hinzufügen");
    await focused(page, `[name="tickets[${row}].name"]`);
    await fill(page, { [`tickets[${row}].name`]: `Loge ${row}`, [`tickets[${row}].price`]: "1.234,5", [`tickets[${row}].seats`]: "5" });
  }
  await load(page, rowButton("add tickets[2].perks"));
  await fill(page, { "tickets[2].perks[0]": "Sekt" });
  await load(page, rowButton("remove tickets[1]"));
  await load(page, rowButton("up tickets[2]"));
  await focused(page, rowButton("down tickets[0]"));
  assert.deepEqual(await verdict(page), {});

  await fill(page, { contact: "hello@example.org" });
  await input(page, "listed").uncheck();
  await Promise.all([page.waitForEvent("load"), input(page, "tickets[2].name").press("Enter")]);
  assert.deepEqual(await verdict(page), { end: ["darf nicht vor dem ersten Tag liegen"] });
  assert.equal(await input(page, "tickets[0].price").inputValue(), "1.234,5");
  await focused(page, ".issue-summary");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await focused(page, "[name=end]");

  await fill(page, { end: "2027-06-12", poster: POSTER });
  await load(page, ".primary");
  const article = page.locator("article").last();
  assert.equal(await article.locator("h2").innerText(), "<b>Jazz</b> & \"mehr\" Nicht gelistet");
  assert.deepEqual(await article.locator("p").allInnerTexts(), [
    "11.06.2027 – 12.06.2027 · Pier 4", "5 × Loge 2, 1234,50 € + Sekt", "80 × Day pass, 24,00 €",
  ]);

  await load(page, "article:last-of-type a");
  assert.equal(await input(page, "tickets[0].price").inputValue(), "1234,5");
  await load(page, "text=English");
  assert.equal(await input(page, "tickets[0].price").inputValue(), "1234.5");
  assert.equal(await input(page, "tickets[0].perks[0]").inputValue(), "Sekt");
  assert.equal(await input(page, "listed").isChecked(), false);
  assert.deepEqual(await input(page, "category").locator("option").allInnerTexts(), ["", "Music", "Food & drink", "Talks", "Sport"]);
  await fill(page, { format: "online", link: "https://example.org/live" });
  await load(page, ".primary");
  assert.match(await article.innerText(), /https:\/\/example.org\/live/);
  assert.deepEqual(await (await page.request.get(`${servers.module.origin}/posters/2`)).body(), PICTURE);
});

test("a unique constraint of the database is an issue at its field", async () => {
  const page = await open(browser, `${servers.server.origin}/en/new`);
  await fill(page, { ...good("harbour"), slug: "same-name-same-day" });
  await load(page, ".primary");
  assert.deepEqual(await verdict(page), { name: ["is taken by another event on that day"] });
});

test("a form on another site can't save an event", async (t) => {
  const inputs = Object.entries(good("cross-site")).map(([name, value]) => `<input name="${name}" value="${value}">`);
  const html = `<form method="post" action="${servers.server.origin}/en/save">${inputs.join("")}<button>Go</button></form>`;
  const site = createServer((_, response) => response.setHeader("content-type", "text/html").end(html)).listen(0, "127.0.0.1");
  t.after(() => site.close().closeAllConnections());
  await once(site, "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (site.address());
  const page = await open(browser, `http://127.0.0.1:${port}/`, "no JavaScript");
  const [response] = await Promise.all([page.waitForResponse("**/save"), page.click("button")]);
  assert.equal(response.status(), 403);
  assert.equal(await (await fetch(`${servers.server.origin}/directory?slug=cross-site`)).text(), "null");
});

/** @type {[string, string, Values, string[]][]} */
const CASES = [
  ["padded and localized values", "de", { name: "  😀😀😀 ", capacity: "1.000", "tickets[0].price": "0,07", poster: POSTER }, []],
  ["an ignored field", "en", { venue: "x".repeat(200), format: "online", link: "https://example.org" }, []],
  ["blank fields", "en", { name: " ", slug: "", start: "", venue: "", category: "", contact: "" }, ["name", "slug", "start", "venue", "category", "contact"]],
  ["broken rules", "de", { name: "ab", slug: "No Good", contact: "a@", capacity: "9999" }, ["name", "slug", "contact", "capacity"]],
  ["a right-to-left language", "ar", { name: "ab", start: "", capacity: "9999", "tickets[0].price": "-5" }, ["name", "start", "capacity", "tickets[0].price"]],
  ["another locale's number", "en", { "tickets[0].price": "12,75", "tickets[0].seats": "" }, ["tickets[0].price", "tickets[0].seats"]],
  ["rules across fields", "de", { end: "2027-06-01", format: "online", capacity: "79" }, ["end", "link", "tickets"]],
  ["a taken address", "en", { slug: "harbour" }, ["slug"]],
  ["the wrong file", "de", { poster: { name: "a.txt", mimeType: "text/plain", buffer: Buffer.alloc(1_000_001) } }, ["poster"]],
];

for (const [position, [title, language, values, refused]] of CASES.entries()) {
  test(`live checks and a submission agree on ${title}`, async () => {
    const pages = [];
    for (const checks of CHECKS) {
      const page = await open(browser, `${servers[checks].origin}/${language}/new`);
      await fill(page, { ...good(`live-${position}`), ...values });
      pages.push(page);
    }
    const expected = await liveVerdict(pages[0]);
    assert.deepEqual(Object.keys(expected), refused);
    assert.deepEqual(await liveVerdict(pages[1]), expected);

    const plain = await open(browser, `${servers.module.origin}/${language}/new`, "script blocked");
    await fill(plain, { ...good(`plain-${position}`), ...values, start: values.start ?? "2027-06-10" });
    // The server is to see what the browser's own checks would hold back. A valid form must pass them.
    if (refused.length > 0) await plain.locator("form").evaluate((form) => form.setAttribute("novalidate", ""));
    for (const page of [...pages, plain]) {
      await load(page, ".primary");
      assert.deepEqual(await verdict(page), expected);
      assert.equal(new URL(page.url()).pathname, refused.length > 0 ? `/${language}/save` : `/${language}`);
      await page.close();
    }
  });
}

for (const checks of CHECKS) {
  test(`the ${checks} judges a field when it is left, and again when one that it depends on changes`, async () => {
    const page = await open(browser, `${servers[checks].origin}/en/new`);
    await fill(page, { start: "2027-06-11", end: "2027-06-01", name: "a" });
    await settled(page);
    assert.deepEqual(await verdict(page), { end: ["must not be before the first day"] });
    assert.equal(await page.locator("[aria-live]").textContent(), "Last day: must not be before the first day");
    await fill(page, { start: "2027-05-30" });
    await input(page, "start").blur();
    await settled(page);
    assert.deepEqual(await verdict(page), { name: ["must have at least 3 characters"] });
    assert.deepEqual(await liveVerdict(await open(browser, `${servers[checks].origin}/en/edit/1`)), {});
  });

  test(`a check by the ${checks} that fails blames nobody`, async () => {
    const page = await open(browser, `${servers[checks].origin}/en/new`);
    await page.route(/\/directory|\/save/, (route) => route.abort());
    await fill(page, good("harbour"));
    assert.deepEqual(await liveVerdict(page), {});
  });
}

test("rows change without a reload, and their issues go with them", async () => {
  const page = await open(browser, `${servers.module.origin}/en/new`);
  page.on("load", () => assert.fail("the page was loaded again"));
  await fill(page, { ...good("harbour"), name: "Harbour Jazz Days", end: "2027-06-01" });
  await page.click("text=Add a ticket");
  await focused(page, '[name="tickets[1].name"]');
  await settled(page);
  assert.deepEqual(Object.keys(await verdict(page)), ["slug", "end"]);

  await fill(page, { "tickets[1].name": "Front row", "tickets[1].price": "-5", "tickets[1].seats": "20" });
  await page.click(rowButton("add tickets[1].perks"));
  await fill(page, { "tickets[1].perks[0]": "Welcome drink" });
  await page.locator(rowButton("up tickets[1]")).press("Enter");
  await focused(page, rowButton("down tickets[0]"));
  await settled(page);
  assert.deepEqual(Object.keys(await verdict(page)), ["slug", "end", "tickets[0].price"]);
  assert.equal(await input(page, "tickets[0].perks[0]").inputValue(), "Welcome drink");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT, fullPage: true });
});

for (const [language, direction] of [["en", "ltr"], ["ar", "rtl"]]) {
  test(`axe-core finds no violation, and nothing overflows a phone, in ${language}`, async () => {
    const page = await open(browser, `${servers.server.origin}/${language}/new`);
    assert.equal(await page.locator("html").getAttribute("dir"), direction);
    assert.deepEqual(await violations(page), []);

    await page.click(rowButton("add tickets[0].perks"));
    await fill(page, { "tickets[0].perks[0]": "x".repeat(41), "tickets[0].price": "-1" });
    assert.ok(Object.keys(await liveVerdict(page)).length > 8);
    assert.deepEqual(await violations(page), []);

    await load(page, ".primary");
    await focused(page, ".issue-summary");
    assert.equal(await page.locator(".issue-summary a").count(), await page.locator(".issues li").count());
    assert.deepEqual(await violations(page), []);

    await page.setViewportSize({ width: 320, height: 640 });
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
    assert.deepEqual(await violations(page), []);
  });
}
