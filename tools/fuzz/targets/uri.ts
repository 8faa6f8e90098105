import { URI } from "@crystal-ts/uri";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

const DELIMITERS = [":", "/", "//", "?", "#", "@", "[", "]", "/.", "/..", "../", " ", "-", "."];
const WORDS = ["http://", "HTTPS", "a", "::1", "80", "99999999999", "é", "bcher-kva", "9"];
const ESCAPES = ["%", "%2F", "%3a", "%C3", "%A9", "%FF", "+"];
const reference = soup([...DELIMITERS, ...WORDS, ...ESCAPES]);

type Input = readonly [base: string, reference: string];

function repeated(start: string, piece: string): (size: number) => Input {
  return (size) => [start + piece.repeat(size / piece.length), "../x"];
}

export const target: Target<Input> = {
  inputs: fc.tuple(reference, reference),
  run([text, other]) {
    const uri = URI.parse(text);
    uri.inspect();
    uri.normalize().toString();
    uri.relativize(uri.resolve(other)).toString();
    URI.decode(URI.encodePath(URI.decode(text)));
    URI.Punycode.toAscii(other);
    return URI.Punycode.decode(uri.fragment ?? "");
  },
  raises: ["URI::Error", "OverflowError", "ArgumentError", "LimitError"],
  large: {
    segments: repeated("http://h", "/segment"),
    "runs of /..": repeated("http://h", "/.."),
    "down and up": repeated("http://h", "/a/.."),
    "one long scheme": repeated("", "a"),
    "colons in the userinfo": (size) => [`//${":".repeat(size)}@h`, ""],
    "escapes in the host": repeated("//", "%C3%A9"),
    "invalid bytes": repeated("/", "%FF"),
    "digits in the port": repeated("//h:", "9"),
    "text for Punycode": repeated("#", "a"),
  },
};
