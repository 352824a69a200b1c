// Runs patterns for src/describers/ecmascript/conformance.rs: a job on standard input, a result for
// each pattern on standard output.

import { readFileSync } from "node:fs";
import { Script, createContext } from "node:vm";

/** @type {{ patterns: [string, string][], texts?: string[], units?: string[], lengths?: number[] }} */
const { patterns, texts, units = [], lengths = [] } = JSON.parse(readFileSync(0, "utf8"));

/** Texts that repeat a unit and then go wrong, which is what makes an engine backtrack. */
const long = lengths.flatMap((length) =>
  units.flatMap((unit) => {
    const middle = unit.repeat(Math.floor((length - 2) / unit.length));
    return [`${middle}\n!`, `a${middle}!`];
  })
);

const GIVE_UP = 3000;
const context = createContext({});
const test = new Script("regex.test(text)");

/**
 * The most processor time that one of the long texts takes, in milliseconds.
 * @param {RegExp} regex
 * @returns {number}
 */
function slowest(regex) {
  let worst = 0;
  for (const text of long) {
    Object.assign(context, { regex, text });
    const start = process.cpuUsage();
    try {
      test.runInContext(context, { timeout: GIVE_UP });
    } catch {
      return GIVE_UP;
    }
    worst = Math.max(worst, process.cpuUsage(start).user / 1000);
  }
  return worst;
}

const results = patterns.map(([source, flag]) => {
  const regex = new RegExp(source, flag);
  return texts ? texts.map((text) => Number(regex.test(text))).join("") : slowest(regex);
});
console.log(JSON.stringify(results));
