import { percentDecode } from "../percent/decode.js";

/** Takes a parameter's name and one of its values. */
export type PairBlock = (name: string, value: string) => unknown;

/** Calls `block` with each decoded pair of a query, in the order written. */
export function eachPair(query: string, block: PairBlock): void {
  const text = query.includes(";") ? query.replaceAll(";", "&") : query;
  for (let start = 0; start < text.length; ) {
    const ampersand = text.indexOf("&", start);
    const pair = text.slice(start, ampersand < 0 ? text.length : ampersand);
    start += pair.length + 1;
    const equals = pair.indexOf("=");
    if (equals >= 0) {
      block(
        percentDecode(pair.slice(0, equals), true),
        percentDecode(pair.slice(equals + 1), true),
      );
    } else if (pair !== "") {
      block(percentDecode(pair, true), "");
    }
  }
}
