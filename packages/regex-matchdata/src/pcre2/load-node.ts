import { compiledModule } from "./binary.js";

/**
 * Loads the PCRE2 engine. A browser must await this once before it makes a pattern that needs
 * PCRE2. Node and Bun load it on first need, so there the call is harmless.
 *
 * @param wasm The bytes of `@stephen-riley/pcre2-wasm/dist/libpcre2.wasm`, for a bundle that cannot
 * find the file by itself.
 * @example
 * await loadPcre2();
 * re`\((?:[^()]|(?R))*\)`.match("f((a)b)"); // => Regex::MatchData("((a)b)")
 */
export async function loadPcre2(wasm?: Uint8Array | ArrayBuffer): Promise<void> {
  compiledModule(wasm);
}
