// Compares each entry point's public API with its report in `packages/NAME/api`.
// Usage: pnpm api [--update]
import { mkdirSync } from "node:fs";
import { basename, join } from "node:path";
import { parseArgs } from "node:util";
import {
  CompilerState,
  Extractor,
  ExtractorConfig,
  ExtractorLogLevel,
} from "@microsoft/api-extractor";
import { packagePath, ROOT } from "../workspace.js";
import { type EntryPoint, publicEntryPoints } from "./entry-points.js";

const { update } = parseArgs({ options: { update: { type: "boolean", default: false } } }).values;
const entryPoints = publicEntryPoints();

function configFor({ name, types }: EntryPoint): ExtractorConfig {
  const reportFolder = packagePath(name, "api");
  mkdirSync(reportFolder, { recursive: true });
  const quiet = { default: { logLevel: ExtractorLogLevel.None } };
  return ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: packagePath(name, "package.json"),
    configObject: {
      projectFolder: ROOT,
      mainEntryPointFilePath: types,
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          extends: "./tsconfig.base.json",
          files: entryPoints.map((each) => each.types),
        },
      },
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: basename(types, ".d.ts"),
        reportFolder,
        reportTempFolder: join(ROOT, ".cache/api", name),
      },
      messages: { extractorMessageReporting: quiet, tsdocMessageReporting: quiet },
    },
  });
}

const configs = entryPoints.map(configFor);
const compilerState = CompilerState.create(configs[0] as ExtractorConfig);
const changed = configs.filter((config) => {
  const result = Extractor.invoke(config, {
    compilerState,
    localBuild: update,
    printApiReportDiff: !update,
  });
  return !result.succeeded;
});
if (changed.length > 0) {
  console.error("The public API changed. It may only grow: if it did, run `pnpm api --update`.");
  process.exit(1);
}
console.log(`The ${configs.length} API reports are current.`);
