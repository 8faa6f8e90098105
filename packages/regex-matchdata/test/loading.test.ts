import { expect, test } from "vitest";
import { printing, run } from "../../../test/run-program.js";

const program = (before, after = "") => `
  import v8 from "node:v8";
  import { re } from "@crystal-ts/regex-matchdata";
  ${before}
  for (let i = 0; i < 100; i++) re\`(?>a+)b\`.matches("aab");
  ${after}`;

test("PCRE2 is never given to V8's optimiser, which would hold up the exit for seconds", async () => {
  const { stdout } = await run(program('v8.setFlagsFromString("--trace-wasm-compilation-times");'));
  expect(stdout).toContain("using Liftoff");
  expect(stdout).not.toMatch(/#\d+ using TurboFan/);
});

test("loading PCRE2 leaves V8's flags as they were", async () => {
  // The tag is a hash of the flags.
  const source = program(
    "const tag = v8.cachedDataVersionTag();",
    "console.log(tag === v8.cachedDataVersionTag());",
  );
  expect(await run(source)).toEqual(printing("true\n"));
});
