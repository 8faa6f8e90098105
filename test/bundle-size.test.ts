import { expect, test } from "vitest";
import { bundleSize, SIZE_BUDGETS } from "../tools/bench/bundle-size.js";

test.each(SIZE_BUDGETS)("a bundle of %s's %s is under %d bytes", (packageName, exported, bytes) => {
  expect(bundleSize(packageName, exported)).toBeLessThan(bytes);
});
