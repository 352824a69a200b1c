// Starts the browser, and the application on a free port.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { createInterface } from "node:readline";
import { chromium } from "playwright-core";

export function launch() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const executablePath = folders.map((folder) => join(folder, "chromium")).find(existsSync);
  if (!executablePath) throw new Error("chromium is not on the PATH");
  // Chromium can't start its sandbox as root.
  const chromiumSandbox = process.getuid?.() !== 0;
  return chromium.launch({ executablePath, chromiumSandbox, args: ["--disable-gpu", "--disable-quic"] });
}

/**
 * @param {string[]} target what `cargo run` is to run
 * @param {Record<string, string>} settings
 * @returns {Promise<{ origin: string, stop: () => void }>}
 */
export async function serve(target, settings = {}) {
  const command = ["run", "--quiet", "--package", "formwork-demo", ...target];
  const server = spawn("cargo", command, { stdio: ["ignore", "pipe", "inherit"], env: { ...process.env, ...settings } });
  const lines = createInterface(server.stdout);
  const [line] = await Promise.race([once(lines, "line"), once(lines, "close")]);
  if (!line) throw new Error("the application didn't start");
  return { origin: line.replace("Listening on ", ""), stop: () => void server.kill() };
}

/** The application, with an empty database. @param {"module" | "server"} checks */
export const serveEvents = (checks) => serve(["--", "0"], { DEMO_DATABASE: ":memory:", DEMO_CHECKS: checks });
