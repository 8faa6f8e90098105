import { defineConfig } from "vitest/config";

// Slow checks of what users install, which need npm's cache filled and Chromium on the PATH.
export default defineConfig({
  test: {
    include: ["test/release/*.test.ts"],
    fileParallelism: false,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
