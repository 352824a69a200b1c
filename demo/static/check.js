// Connects formwork's script to the WebAssembly module, which holds the server's own struct.
import init, { Checker } from "./pkg/event.js";

/** @param {string} path */
async function load(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.json();
}

const [locale, categories] = await Promise.all([load(`/${document.documentElement.lang}/locale`), load("/categories"), init()]);
const checker = new Checker(locale, locale.messages.join("\n"));
for (const [text, translation] of Object.entries(locale.translations)) checker.translation(text, translation);
for (const [id, name] of categories) checker.category(id, name);

/** @param {FormData} values @param {string[]} paths */
export async function check(values, paths) {
  const draft = checker.draft();
  for (const [name, value] of values) {
    if (typeof value === "string") draft.text(name, value);
    else if (value.name) draft.file(name, value.name, value.type, new Uint8Array(await value.arrayBuffer()));
  }
  for (const path of paths) draft.field(path);
  /** @type {{ path: string, code: string, message: string }[]} */
  const issues = [];
  /** @type {Parameters<typeof draft.check>[0]} */
  const listener = { report: (path, code, message) => issues.push({ path, code, message }) };
  const slug = draft.check(listener);
  if (slug !== undefined) {
    draft.answer(await load(`/directory?${new URLSearchParams({ slug })}`).catch(() => null));
    draft.check(listener);
  }
  draft.free();
  return issues;
}
