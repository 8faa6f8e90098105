import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { publicEntryPoints } from "../../tools/api/entry-points.js";
import { PACKAGES, ROOT } from "../../tools/workspace.js";
import { install, pack, run, scratchFolder, USER_TOOLS } from "./shell.js";
import { expectWorks } from "./smoke.js";

const scratch = scratchFolder();
afterAll(() => rmSync(scratch, { recursive: true }));

/** A repository that holds the work tree as it is now, committed or not. */
function gitUrl() {
  const repository = join(scratch, "repository");
  const files = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard");
  for (const file of files.trim().split("\n")) {
    if (existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(repository, file));
  }
  const author = ["-c", "user.name=crystal-ts", "-c", "user.email=", "-c", "commit.gpgsign=false"];
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(repository, "git", ...author, "commit", "--message=Snapshot");
  return `git+file://${repository}`;
}

describe.each([
  ["its tarball", () => pack(ROOT, scratch)],
  ["a git URL", gitUrl],
])("crystal-ts installed from %s", (_, source) => {
  let project = "";
  beforeAll(() => {
    project = install(scratch, source(), ...USER_TOOLS);
  });

  test.each(PACKAGES)("gives %s", (name) => expectWorks(project, name, `crystal-ts/${name}`));

  test("has declarations that compile", () => {
    const imports = publicEntryPoints().map(
      ({ path }, index) => `export * as entry${index} from "crystal-ts/${path}";`,
    );
    writeFileSync(join(project, "all.mts"), imports.join("\n"));
    const tsc = join(ROOT, "node_modules/.bin/tsc");
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "esnext"];
    expect(run(project, tsc, ...flags, "all.mts")).toBe("");
  });
});
