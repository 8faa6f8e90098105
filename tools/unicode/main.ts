// Writes the char package's Unicode tables.
// Usage: pnpm generate:unicode
import { writeFileSync } from "node:fs";
import { relative } from "node:path";
import { ROOT } from "../workspace.js";
import { tables } from "./tables.js";

for (const [path, text] of tables()) {
  writeFileSync(path, text);
  console.log(`wrote ${relative(ROOT, path)}`);
}
