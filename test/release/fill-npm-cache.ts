// Downloads what the install tests need into npm's cache, so that the tests themselves run offline.
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/workspace.js";
import { run, scratchFolder } from "./shell.js";

const folder = scratchFolder();
copyFileSync(join(ROOT, "package.json"), join(folder, "package.json"));
run(folder, "npm", "install", "--ignore-scripts", "--no-audit", "--no-fund", "--no-offline");
rmSync(folder, { recursive: true });
