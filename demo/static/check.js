// Connects formwork's script to the WebAssembly module, which holds the server's own struct.
import init, { Draft } from "./pkg/event.js";

/** @param {string} path */
async function load(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} answered ${response.status}`);
  return response.text();
}

const [locale, categories] = await Promise.all([load(`/${document.documentElement.lang}/locale`), load("/categories"), init()]);

/**
 * @param {FormData} values
 * @param {string[]} paths
 * @returns {Promise<{ path: string, code: string, message: string }[]>}
 */
export async function check(values, paths) {
  const draft = new Draft(locale, categories);
  for (const [name, value] of values) {
    if (typeof value === "string") draft.text(name, value);
    else if (value.name) draft.file(name, value.name, value.type, new Uint8Array(await value.arrayBuffer()));
  }
  return JSON.parse(await draft.check(paths));
}
