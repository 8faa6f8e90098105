import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { findCrystal } from "./crystal.js";

const folder = mkdtempSync(join(tmpdir(), "crystal-ts-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.unstubAllEnvs());

function pretendCompiler(version) {
  const path = join(folder, version);
  writeFileSync(path, `#!/bin/sh\necho "Crystal ${version} (2026-01-01)"`, { mode: 0o755 });
  vi.stubEnv("CRYSTAL", path);
  return path;
}

test("the recorder takes any Crystal 1.21", () => {
  const command = pretendCompiler("1.21.3");
  expect(findCrystal()).toEqual({ command });
});

test.each(["1.6.0", "1.210.0", "1.22.0"])("the recorder refuses Crystal %s", (version) => {
  pretendCompiler(version);
  expect(findCrystal().problem).toContain(`is Crystal ${version}`);
});

test("the recorder says when there is no compiler", () => {
  vi.stubEnv("CRYSTAL", join(folder, "missing"));
  expect(findCrystal().problem).toContain("did not run");
});
