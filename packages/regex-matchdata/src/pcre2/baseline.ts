// PCRE2's matcher is one function of 300 kB. After a single match V8 sets about optimising it, which
// takes hundreds of megabytes and 2 to 10 seconds, and the process cannot exit until it is done.

/** All on by default. V8 fixes a module's tiers as it compiles, so other modules are not affected. */
const FLAGS = ["wasm-lazy-compilation", "wasm-dynamic-tiering", "wasm-tier-up"];

/** Runs `compile` with V8's optimiser off, unless the user has set WebAssembly flags of their own. */
export function withBaselineCompiler<T>(compile: () => T): T {
  const isNode = !("bun" in process.versions || "deno" in process.versions);
  if (!isNode || process.execArgv.some((flag) => /^--.*(wasm|liftoff)/.test(flag)))
    return compile();
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const flag of FLAGS) setFlagsFromString(`--no-${flag}`);
  try {
    return compile();
  } finally {
    for (const flag of FLAGS) setFlagsFromString(`--${flag}`);
  }
}
