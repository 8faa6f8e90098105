// Every package declares `sideEffects: false`, which lets a bundler drop what a program does not name.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { publicEntryPoints } from "../tools/api/entry-points.js";
import { ROOT, SCOPE } from "../tools/workspace.js";
import { printing, run } from "./run-program.js";

test("importing the packages changes no global and starts nothing", async () => {
  const specifiers = publicEntryPoints().map(({ path }) => SCOPE + path);
  const program = `
    import { deepStrictEqual } from "node:assert";
    const owners = [globalThis, ...[Object, Array, String, Number, RegExp, Promise, Error, Map].map((type) => type.prototype)];
    const state = () => [
      owners.map((owner) => Reflect.ownKeys(owner)),
      process.eventNames().map((name) => [name, process.listenerCount(name)]),
      process.getActiveResourcesInfo().filter((name) => !name.includes("Req")),
    ];
    const before = state();
    for (const specifier of ${JSON.stringify(specifiers)}) await import(specifier);
    deepStrictEqual(state(), before);
    console.log("unchanged");`;
  expect(await run(program)).toEqual(printing("unchanged\n"));
});

test.each(["access-report", "url-report"])("%s works from a minified bundle", async (name) => {
  const path = (file) => join(ROOT, "examples", name, file);
  const { outputFiles } = buildSync({
    entryPoints: [path("main.ts")],
    bundle: true,
    minify: true,
    platform: "node",
    format: "esm",
    write: false,
    logLevel: "error",
  });
  const { stdout } = await run(outputFiles[0].text, { args: [path("sample.txt")] });
  expect(stdout).toBe(readFileSync(path("expected.txt"), "utf8"));
});
