// Builds the API reference into `docs/api`. Its search finds a member by its Crystal name too.
// Usage: pnpm run docs
import { join } from "node:path";
import { Application, OptionDefaults } from "typedoc";
import { packagePath, ROOT } from "../workspace.js";
import { publicEntryPoints } from "./entry-points.js";

const sourceOf = (path: string): string => {
  const [name = "", entry = "index"] = path.split("/");
  return packagePath(name, "src", `${entry}.ts`);
};

const app = await Application.bootstrap({
  name: "crystal-ts",
  entryPoints: publicEntryPoints().map(({ path }) => sourceOf(path)),
  tsconfig: join(ROOT, "tsconfig.build.json"),
  blockTags: [...OptionDefaults.blockTags, "@crystal"],
  searchInComments: true,
  excludeInternal: true,
  excludeExternals: true,
  disableSources: true,
  readme: "none",
  validation: { notExported: false },
});
const project = await app.convert();
if (project === undefined) process.exit(1);
for (const module of project.children ?? [])
  module.name = `@crystal-ts/${module.name.replace("/src", "")}`;
await app.generateDocs(project, join(ROOT, "docs/api"));
