import { defaultExclude, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,test,tools,examples}/**/*.{test,spec}.ts"],
    exclude: [...defaultExclude, "test/release/**", "**/fixtures/**", "**/.cache/**"],
    // Node loads the built packages itself, so tests see exactly what users install.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
    typecheck: { enabled: true, tsconfig: "test/tsconfig.types.json" },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
