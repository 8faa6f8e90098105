// Writes regex-matchdata's Unicode tables.
// Usage: pnpm generate:regex
import { writeFileSync } from "node:fs";
import { TABLES_PATH, tablesSource } from "./unicode.js";

writeFileSync(TABLES_PATH, tablesSource());
