import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { test } from "node:test";

const sysroot = execFileSync("rustc", ["--print", "sysroot"], { encoding: "utf8" }).trim();
const isSmallBuild = !process.env.STABLE && existsSync(`${sysroot}/lib/rustlib/src/rust/library`);

for (const [module, most] of Object.entries({ event: 130_000, signup: 60_000 })) {
  test(`the module ${module} has at most ${most} bytes gzipped`, { skip: !isSmallBuild && "needs rust-src" }, () => {
    const { length } = execFileSync("gzip", ["-9nc", `../static/pkg/${module}_bg.wasm`]);
    assert.ok(length <= most, `it has ${length}`);
  });
}
