// Compiles and runs every TypeScript example. `EXAMPLES_OF=uri` narrows it to one package.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import ts from "typescript";
import { afterAll, describe, expect, test } from "vitest";
import { ROOT } from "../../tools/workspace.js";
import { COMPILER_OPTIONS, withAssertions, withImports } from "./compile.js";
import { allExamples } from "./examples.js";

const CLAIMS = pathToFileURL(join(ROOT, "test/docs/claims.js")).href;
const { tally } = await import(CLAIMS);

// Under `test/`, where the packages resolve.
mkdirSync(join(ROOT, "test/.cache"), { recursive: true });
const scratch = mkdtempSync(join(ROOT, "test/.cache/examples-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const examples = allExamples()
  .filter(({ owner }) => owner === (process.env.EXAMPLES_OF ?? owner))
  .map((example, index) => {
    const [code, base] = [withImports(example), join(scratch, String(index))];
    const { js, claims } = withAssertions(code, CLAIMS);
    writeFileSync(`${base}.ts`, code);
    writeFileSync(`${base}.mjs`, js);
    return { ...example, claims, source: `${base}.ts`, module: `${base}.mjs` };
  });

const program = ts.createProgram(
  examples.map(({ source }) => source),
  COMPILER_OPTIONS,
);

function typeErrors(source) {
  const file = program.getSourceFile(source);
  const diagnostics = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  return diagnostics.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

for (const { place, kind, output, claims, source, module } of examples) {
  describe(place, async () => {
    test("compiles", () => expect(typeErrors(source)).toEqual([]));

    if (kind === "spec") await import(module);
    else if (kind === "program") {
      test("runs as a program", async () => {
        const running = promisify(execFile)(process.execPath, [module], { cwd: scratch });
        running.child.stdin.end();
        const { stdout, stderr } = await running;
        expect(output === undefined ? stderr : stdout).toBe(output ?? "");
      });
    } else {
      test("does what it claims", async () => {
        tally.checked = 0;
        await import(module);
        expect(tally.checked).toBeGreaterThanOrEqual(claims);
      });
    }
  });
}
