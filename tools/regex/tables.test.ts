import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { TABLES_PATH, tablesSource } from "./unicode.js";

test("the checked-in Unicode tables are what the generator writes", () => {
  expect(readFileSync(TABLES_PATH, "utf8")).toBe(tablesSource());
});
