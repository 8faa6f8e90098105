import { ok } from "node:assert";
import { Params } from "@crystal-ts/uri";
import { soup, type Target } from "../target.js";

const DELIMITERS = ["=", "&", ";", "+", "%"];
const WORDS = ["a", "b", "__proto__", "é", "%20", "%26", "%4", "%C3", "%A9", "%FF", "%ED%A0%80"];

function repeated(piece: string): (size: number) => string {
  return (size) => piece.repeat(size / piece.length);
}

export const target: Target<string> = {
  inputs: soup([...DELIMITERS, ...WORDS], 24),
  run(query) {
    const params = Params.parse(query);
    params.inspect();
    ok(Params.parse(params.toString()).size === params.size, "a pair was lost in printing");
  },
  raises: [],
  large: {
    "distinct names": (size) =>
      Array.from({ length: size / 10 }, (_, index) => `k${index.toString(36)}=a+b`).join("&"),
    "one name": repeated("tag=value&"),
    "no equals sign": repeated("flag;"),
    "one long value": (size) => `text=${"caf%C3%A9+".repeat(size / 10)}`,
    "invalid bytes": repeated("name=caf%E9&"),
  },
};
