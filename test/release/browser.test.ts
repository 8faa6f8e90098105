import { rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { build, preview } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../../tools/workspace.js";
import { casesOf, differencesOf } from "../conformance/suite.js";
import { run, scratchFolder } from "./shell.js";

const BROWSER_PACKAGES = [
  "core",
  "char",
  "namedtuple",
  "sprintf",
  "uri",
  "regex-matchdata",
  "time",
];

// Vite would put an empty stand-in there and only warn.
const refuseNodeModules = {
  name: "refuse-node-modules",
  enforce: "pre",
  resolveId(source, importer) {
    if (isBuiltin(source)) throw new Error(`${importer} imports ${source}`);
  },
};

const outDir = scratchFolder();
const site = {
  configFile: false,
  logLevel: "error",
  root: join(ROOT, "test/release/browser"),
  build: { outDir },
};
let [server, browser, page] = [];

beforeAll(async () => {
  await build({ ...site, plugins: [refuseNodeModules] });
  server = await preview({ ...site, preview: { host: "127.0.0.1", port: 0 } });
  browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? run(ROOT, "which", "chromium").trim(),
    args: [
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      "--no-proxy-server",
      "--disable-quic",
    ],
  });
  page = await browser.newPage();
  await page.goto(server.resolvedUrls.local[0]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(outDir, { recursive: true });
});

test("a pattern that needs PCRE2 says so until it is loaded", async () => {
  expect(await page.evaluate("loadEngine()")).toEqual({
    beforeLoading: { raises: ["Regex::Error", expect.stringContaining("loadPcre2")] },
    afterLoading: "((a)b)",
  });
});

test.each(BROWSER_PACKAGES)("%s answers as Crystal does in Chromium", async (name) => {
  const cases = casesOf(name);
  const json = JSON.stringify({ cases, known: differencesOf(name) });
  const verdict = await page.evaluate((args) => globalThis.replaySuite(...args), [name, json]);
  expect(cases.length).toBeGreaterThan(0);
  expect(verdict).toEqual({ total: cases.length, problems: [] });
});
