// Writes regex-matchdata's Unicode tables.
// Usage: npx tsx tools/regex/write-tables.ts
import { writeFileSync } from "node:fs";
import { TABLES_PATH, tablesSource } from "./unicode.js";

writeFileSync(TABLES_PATH, tablesSource());
