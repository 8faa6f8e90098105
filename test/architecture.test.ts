// Import cycles between files are the linter's to find; see `noImportCycles` in biome.json.
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { umbrellaExports } from "../tools/build/umbrella.js";
import { filesIn, manifestOf, PACKAGES, packagePath, ROOT, SCOPE } from "../tools/workspace.js";

// Each package names only packages above it, so that no cycle can cross packages.
const MAY_IMPORT = {
  core: [],
  char: ["core"],
  namedtuple: ["core"],
  sprintf: ["core"],
  uri: ["core", "punycode"],
  "regex-matchdata": ["core", "@stephen-riley/pcre2-wasm"],
  time: ["core", "luxon"],
  // The user's own tsx, if there is one, for a job in a TypeScript module.
  fiber: ["core", "tsx"],
  log: ["core", "time", "fiber"],
  scheduler: ["core", "time", "fiber", "log"],
  addrinfo: ["core", "uri"],
  kernel: ["core", "sprintf", "fiber"],
  spec: ["core", "vitest"],
};

const packageOf = (specifier) => specifier.replace(SCOPE, "").match(/^(@[^/]+\/)?[^/]+/)[0];

function isAllowed(name, file, specifier) {
  if (specifier.startsWith("node:")) return true;
  if (specifier.startsWith("."))
    return resolve(dirname(file), specifier).startsWith(packagePath(name, "src"));
  return MAY_IMPORT[name].includes(packageOf(specifier));
}

test.each(PACKAGES)("%s imports only what the layering allows", (name) => {
  const forbidden = filesIn(packagePath(name, "src")).flatMap((file) =>
    ts
      .preProcessFile(readFileSync(file, "utf8"), true, true)
      .importedFiles.filter(({ fileName }) => !isAllowed(name, file, fileName))
      .map(({ fileName }) => `${relative(ROOT, file)} imports ${fileName}`),
  );
  expect(forbidden).toEqual([]);
});

test.each(PACKAGES)("%s depends only on what the layering allows", (name) => {
  const { dependencies, peerDependencies } = manifestOf(name);
  const declared = Object.keys({ ...dependencies, ...peerDependencies });
  expect(MAY_IMPORT[name]).toEqual(
    expect.arrayContaining(declared.map((each) => packageOf(each.replace("@types/", "")))),
  );
});

describe("the root package", () => {
  const root = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

  test("exports every package", () => expect(root.exports).toEqual(umbrellaExports()));

  test("depends on what the packages depend on", () => {
    const needed = PACKAGES.flatMap((name) => Object.entries(manifestOf(name).dependencies ?? {}));
    expect(root.dependencies).toEqual(
      Object.fromEntries(needed.filter(([name]) => !name.startsWith(SCOPE))),
    );
  });
});
