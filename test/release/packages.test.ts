import { readFileSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PACKAGES, packagePath, ROOT, SCOPE, siblingsOf } from "../../tools/workspace.js";
import { install, pack, run, scratchFolder } from "./shell.js";
import { expectWorks } from "./smoke.js";

const MAX_TARBALL_BYTES = 200_000;

const scratch = scratchFolder();
const tarballs = new Map();
beforeAll(() => {
  for (const name of PACKAGES) tarballs.set(name, pack(packagePath(name), scratch));
});
afterAll(() => rmSync(scratch, { recursive: true }));

const withDependencies = (name) =>
  new Set([name, ...siblingsOf(name).flatMap((sibling) => [...withDependencies(sibling)])]);

describe.each(PACKAGES)("%s", (name) => {
  let project = "";
  beforeAll(() => {
    project = install(scratch, ...[...withDependencies(name)].map((each) => tarballs.get(each)));
  });

  test("packs to a small tarball of its build, licence and README", () => {
    const files = run(scratch, "tar", "-tf", tarballs.get(name))
      .replaceAll("package/", "")
      .trim()
      .split("\n");
    const outsideDist = files.filter((file) => !file.startsWith("dist/"));
    expect(outsideDist.sort()).toEqual(["LICENSE", "README.md", "package.json"]);
    expect(files).toEqual(expect.arrayContaining(["dist/index.d.ts", "dist/index.js.map"]));
    expect(statSync(tarballs.get(name)).size).toBeLessThan(MAX_TARBALL_BYTES);
  });

  test("passes publint", async () => {
    const tarball = new Uint8Array(readFileSync(tarballs.get(name))).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, level: "warning" });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
  });

  test("passes are-the-types-wrong", () => {
    const attw = join(ROOT, "test/node_modules/.bin/attw");
    expect(() =>
      run(scratch, attw, "--profile=esm-only", "--no-definitely-typed", tarballs.get(name)),
    ).not.toThrow();
  });

  test("runs once installed", () => expectWorks(project, name, SCOPE + name));
});
