import { RegexError } from "../errors.js";
import { compileAhead } from "./binary.js";

async function download(): Promise<ArrayBuffer> {
  // Bundlers find the file by this exact form, and copy it beside the bundle.
  const url = new URL("@stephen-riley/pcre2-wasm/dist/libpcre2.wasm", import.meta.url);
  const response = await fetch(url).catch((cause: unknown) => {
    throw new RegexError(`Can't load PCRE2 from ${url}`, { cause });
  });
  if (!response.ok) throw new RegexError(`Can't load PCRE2 from ${url}: status ${response.status}`);
  return response.arrayBuffer();
}

/** Loads the PCRE2 engine, from `wasm` or else from the bundle's own copy. */
export function loadPcre2(wasm?: Uint8Array | ArrayBuffer): Promise<void> {
  return compileAhead(() => wasm ?? download());
}
