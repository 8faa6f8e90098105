// Downloads what the install tests need into npm's cache, so that the tests themselves run offline.
import { copyFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../tools/workspace.js";
import { install, run, scratchFolder, USER_TOOLS } from "./shell.js";

const folder = scratchFolder();
const online = ["--no-offline", "--ignore-scripts"];
install(folder, ...online, ...USER_TOOLS);
// What npm installs to build a git dependency.
copyFileSync(join(ROOT, "package.json"), join(folder, "package.json"));
run(folder, "npm", "install", "--no-audit", "--no-fund", ...online);
rmSync(folder, { recursive: true });
