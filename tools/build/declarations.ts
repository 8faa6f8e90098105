// Declarations come straight from the compiler, a file for each module. Bundling them would
// turn a namespace's type aliases circular, and type-only exports into values.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { packagePath, ROOT } from "../workspace.js";
import { BUILD_TSCONFIG, exportedEntries } from "./config.js";

const { config } = ts.readConfigFile(BUILD_TSCONFIG, ts.sys.readFile);
const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ROOT);
const program = ts.createProgram(fileNames, {
  ...options,
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
});

function declarationOf(file: string): string {
  let declaration = "";
  const source = program.getSourceFile(file);
  if (source === undefined) throw new Error(`${file} is missing`);
  const { diagnostics } = program.emit(source, (_, text) => {
    declaration = text;
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return declaration;
}

/** Writes the declarations of a package's entry points, and of the modules that those mention. */
export function writeDeclarations(name: string, outDir: string): void {
  const sources = packagePath(name, "src");
  const files = new Set(exportedEntries(name).map((entry) => join(sources, `${entry}.ts`)));
  for (const file of files) {
    const declaration = declarationOf(file);
    const target = join(outDir, relative(sources, file).replace(/\.ts$/, ".d.ts"));
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(target, declaration);
    for (const { fileName } of ts.preProcessFile(declaration).importedFiles) {
      if (fileName.startsWith("."))
        files.add(join(dirname(file), fileName.replace(/\.js$/, ".ts")));
    }
  }
}
