// Turns an example into a module that asserts its `// =>` and `// raises` comments.
import ts from "typescript";
import { type EntryPoint, publicEntryPoints } from "../../tools/api/entry-points.js";
import { SCOPE } from "../../tools/workspace.js";
import type { Example } from "./examples.js";

export const COMPILER_OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  types: ["node"],
  skipLibCheck: true,
  noEmit: true,
};

const CLAIM = /\/\/ (?:=>|raises) /g;

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile("example.ts", code, ts.ScriptTarget.Latest, true);
}

function* nodesOf(node: ts.Node): Generator<ts.Node> {
  yield node;
  for (const child of node.getChildren()) yield* nodesOf(child);
}

const ENTRY_POINTS = publicEntryPoints();
const declarations = ts.createProgram(
  ENTRY_POINTS.map(({ types }) => types),
  COMPILER_OPTIONS,
);

function exportsOf({ types }: EntryPoint): string[] {
  const checker = declarations.getTypeChecker();
  const module = checker.getSymbolAtLocation(declarations.getSourceFile(types));
  return checker.getExportsOfModule(module).map((symbol) => symbol.name);
}

/** The example with an import for each package export it uses, its own package's first. */
export function withImports({ code, owner, needsImports }: Example): string {
  if (!needsImports) return `${code}\nexport {};\n`;
  const file = parse(code);
  const identifiers = [...nodesOf(file)].filter(ts.isIdentifier);
  const wanted = new Set(
    identifiers.filter((node) => !isMemberName(node)).map((node) => node.text),
  );
  for (const node of identifiers) if (isTopLevelBinding(node)) wanted.delete(node.text);
  const entriesOf = (name: string) => ENTRY_POINTS.filter((entry) => entry.name === name);
  const imports = [...entriesOf(owner), ...entriesOf("core"), ...ENTRY_POINTS].flatMap((entry) => {
    const used = exportsOf(entry).filter((exported) => wanted.delete(exported));
    return used.length > 0 ? [`import { ${used.join(", ")} } from "${SCOPE}${entry.path}";`] : [];
  });
  return `${imports.join(" ")}${code}\nexport {};\n`;
}

function isMemberName(node: ts.Identifier): boolean {
  return node.parent.name === node && !ts.isShorthandPropertyAssignment(node.parent);
}

function isTopLevelBinding(node: ts.Identifier): boolean {
  const { parent } = node;
  const binds = [
    ts.isVariableDeclaration,
    ts.isBindingElement,
    ts.isClassDeclaration,
    ts.isFunctionDeclaration,
    ts.isImportSpecifier,
  ];
  return (
    parent.name === node && binds.some((is) => is(parent)) && !ts.findAncestor(parent, ts.isBlock)
  );
}

/** JavaScript that runs `code` and checks each claim, and how many claims it has. */
export function withAssertions(code: string, claimsModule: string): { js: string; claims: number } {
  const edits = [];
  for (const node of nodesOf(parse(code))) {
    if (!ts.isExpressionStatement(node) && !ts.isVariableStatement(node)) continue;
    const [, kind, expected] = code.slice(node.end).match(/^\s*\/\/ (=>|raises) (.*)/) ?? [];
    if (kind === undefined) continue;
    const subject = ts.isVariableStatement(node)
      ? node.declarationList.declarations[0].initializer
      : node.expression;
    const [text, claim] = [subject.getText(), JSON.stringify(expected)];
    const awaits = [...nodesOf(subject)].some(ts.isAwaitExpression);
    const raises = awaits
      ? `await $claims.rejects(async () => (${text}), ${claim})`
      : `$claims.raises(() => (${text}), ${claim})`;
    edits.push({ subject, text: kind === "=>" ? `$claims.gives(${text}, ${claim})` : raises });
  }
  if (edits.length !== (code.match(CLAIM)?.length ?? 0)) {
    throw new Error("A `// =>` or `// raises` comment does not follow a statement");
  }
  let checked = code;
  for (const { subject, text } of edits.sort((a, b) => b.subject.pos - a.subject.pos)) {
    checked = checked.slice(0, subject.getStart()) + text + checked.slice(subject.end);
  }
  const source = `import * as $claims from ${JSON.stringify(claimsModule)};${checked}`;
  const { outputText } = ts.transpileModule(source, {
    compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 },
  });
  return { js: outputText, claims: edits.length };
}
