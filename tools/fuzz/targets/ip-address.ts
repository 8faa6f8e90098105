import { ok } from "node:assert";
import { IPAddress } from "@crystal-ts/addrinfo";
import fc from "fast-check";
import { soup, type Target } from "../target.js";

const V4_PIECES = ["0.", "10.", "127.", "255.", "256.", "01.", ".", "1", "0"];
const V6_PIECES = ["fe80:", "0:", "1:", "ffff:", "12345", ":", "::", "1", "1.2.3.4", "%1", "%x"];

function repeated(start: string, piece: string): (size: number) => string {
  return (size) => start + piece.repeat(size / piece.length);
}

export const target: Target<string> = {
  inputs: fc.oneof(
    fc.ipV4(),
    fc.ipV6(),
    soup(V4_PIECES, 5),
    soup(V6_PIECES, 9),
    fc.tuple(fc.ipV6(), soup(["%", "1", "-", " ", "lo"], 3)).map((parts) => parts.join("")),
    soup([...V6_PIECES, "[", "]", ":80", "%25"], 8).map((authority) => `tcp://${authority}`),
  ),
  run(text) {
    const ip = text.startsWith("tcp:") ? IPAddress.parse(text) : new IPAddress(text, 80);
    ok(new IPAddress(ip.address, ip.port).equals(ip), "the address does not read back");
  },
  raises: ["Socket::Error", "URI::Error", "OverflowError"],
  large: {
    digits: repeated("", "1"),
    groups: repeated("", "1:"),
    "a numbered zone": repeated("fe80::1%", "0"),
    "a blank zone": repeated("fe80::1%", " "),
    "a URI": repeated("tcp://[", "1:"),
  },
};
