import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { tables } from "./tables.js";

test("the checked-in Unicode tables are what `pnpm generate:unicode` writes", () => {
  const generated = tables();
  expect(generated).toHaveLength(2);
  for (const [path, text] of generated) expect(readFileSync(path, "utf8"), path).toBe(text);
});
