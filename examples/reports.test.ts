// Each expected.txt is what the Crystal original prints for the sample.txt beside it.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";

const scratch = mkdtempSync(join(tmpdir(), "crystal-ts-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const bundled = (name, file) => readFileSync(join(import.meta.dirname, name, file), "utf8");

function run(name, ...files) {
  return spawnSync(process.execPath, ["--import=tsx", "run.ts", name, ...files], {
    cwd: import.meta.dirname,
    env: { ...process.env, INIT_CWD: scratch },
    encoding: "utf8",
  });
}

function runOn(name, content) {
  writeFileSync(join(scratch, "input"), content);
  return run(name, "input");
}

describe.each(["access-report", "url-report"])("%s", (name) => {
  const success = { status: 0, stdout: bundled(name, "expected.txt") };

  test("prints Crystal's output for the bundled sample", () => {
    expect(run(name)).toMatchObject(success);
  });

  test("reads a file from the caller's folder, as Windows saves it", () => {
    const saved = `\ufeff${bundled(name, "sample.txt").trimEnd().replaceAll("\n", "\r\n")}`;
    expect(runOn(name, saved)).toMatchObject(success);
  });

  test.each(["missing", "."])("refuses the path %s by name", (path) => {
    const stderr = expect.stringContaining(`Cannot read ${path}: `);
    expect(run(name, path)).toMatchObject({ status: 1, stdout: "", stderr });
  });
});

test("url-report gives each bad line's number", () => {
  const lines = Buffer.from("http://a:b\nhttp://caf\xe9\nexample.com\nhttp://ok\n", "latin1");
  const { stdout, stderr } = runOn("url-report", lines);
  expect(stderr.trimEnd().split("\n")).toEqual([
    'line 1: Invalid URI: bad port at character 9: "http://a:b"',
    'line 2: Not UTF-8 text: "http://caf\\xE9"',
    'line 3: Has no scheme: "example.com"',
  ]);
  expect(stdout).toContain("{urls: 1, bad_lines: 3}");
});

test("access-report outlives more bad lines than it has parsers", () => {
  const line = (target) => `::1 - - [now] "GET ${target} HTTP/1.1" 200 7\n`;
  const targets = ["//a:b", "/caf\xe9", "//a:c", "//a:d", "/last"];
  const { stdout } = runOn("access-report", Buffer.from(targets.map(line).join(""), "latin1"));
  expect(stdout.match(/(?<=skipped -- line: )\d/g)).toEqual(["1", "2", "3", "4"]);
  expect(stdout).toContain('Hit(@bytes=7, @path="/last", @query=nil, @status=200)');
});

test("access-report says so when it finds no entry", () => {
  const stderr = expect.stringContaining("No line is in the common log format");
  expect(runOn("access-report", "")).toMatchObject({ status: 1, stderr });
});
