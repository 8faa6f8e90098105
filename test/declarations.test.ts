import ts from "typescript";
import { expect, test } from "vitest";
import { publicEntryPoints } from "../tools/api/entry-points.js";

test("every package's declarations compile with no types of Node's", () => {
  const program = ts.createProgram(
    publicEntryPoints().map(({ types }) => types),
    {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2022,
      types: [],
    },
  );
  const problems = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  expect(problems).toEqual([]);
  expect(
    program.getSourceFiles().filter(({ fileName }) => fileName.includes("@types/node")),
  ).toEqual([]);
});
