import { percentDecode } from "../percent/decode.js";

/** Takes a parameter's name and one of its values. */
export type PairBlock = (name: string, value: string) => unknown;

const AMPERSAND = 0x26;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;

/** Calls `block` with each decoded pair of a query, in the order written. */
export function eachPair(query: string, block: PairBlock): void {
  let name: string | null = null;
  let start = 0;
  let isEncoded = false;
  for (let at = 0; at <= query.length; at++) {
    const code = at < query.length ? query.charCodeAt(at) : AMPERSAND;
    if (code > EQUALS) continue;
    if (code === PERCENT || code === PLUS) isEncoded = true;
    const endsName: boolean = code === EQUALS && name === null;
    if (!endsName && code !== AMPERSAND && code !== SEMICOLON) continue;

    const raw = query.slice(start, at);
    const field = isEncoded ? percentDecode(raw, true) : raw;
    if (name !== null) block(name, field);
    else if (!endsName && field !== "") block(field, "");
    name = endsName ? field : null;
    start = at + 1;
    isEncoded = false;
  }
}
