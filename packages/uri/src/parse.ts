import { bytesize, OverflowError } from "@crystal-ts/core";
import { InvalidUriError } from "./error.js";
import type { Parts } from "./parts.js";
import { has, SCHEME_BYTES } from "./percent/byte-sets.js";
import { percentDecode } from "./percent/decode.js";
import { strip } from "./text.js";

const SLASH = 0x2f;
const ZERO = 0x30;
const COLON = 0x3a;
const MAX_PORT = 2 ** 31 - 1;

/** Fills in the components of a blank URI, cutting `input` at its delimiters from the outside in. */
export function parseInto(uri: Parts, input: string): void {
  const text = beforeNul(strip(input));
  let end = text.length;

  const hash = text.indexOf("#");
  if (hash >= 0) {
    uri.fragment = text.slice(hash + 1);
    end = hash;
  }
  const question = text.indexOf("?");
  if (question >= 0 && question < end) {
    uri.query = text.slice(question + 1, end);
    end = question;
  }

  let start = readScheme(uri, text);
  if (start + 1 < end && text.charCodeAt(start) === SLASH && text.charCodeAt(start + 1) === SLASH) {
    const slash = text.indexOf("/", start + 2);
    const authorityEnd = slash >= 0 && slash < end ? slash : end;
    readAuthority(uri, text, start + 2, authorityEnd);
    start = authorityEnd;
  }
  uri.path = text.slice(start, end);
}

/** Crystal reads a URI as a C string. */
function beforeNul(text: string): string {
  const nul = text.indexOf("\0");
  return nul < 0 ? text : text.slice(0, nul);
}

/** Returns where the text after the scheme starts. */
function readScheme(uri: Parts, text: string): number {
  let hasUppercase = false;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === COLON && at > 0) {
      uri.scheme = hasUppercase ? text.slice(0, at).toLowerCase() : text.slice(0, at);
      return at + 1;
    }
    const isLetter = code > COLON;
    if (!has(SCHEME_BYTES, code) || (at === 0 && !isLetter)) break;
    hasUppercase ||= isLetter && code <= 0x5a;
  }
  return 0;
}

function readAuthority(uri: Parts, text: string, start: number, end: number): void {
  const atSign = text.indexOf("@", start);
  const hasUserinfo = atSign >= 0 && atSign < end;
  if (hasUserinfo) readUserinfo(uri, text.slice(start, atSign));
  const hostStart = hasUserinfo ? atSign + 1 : start;
  const hostEnd = findHostEnd(text, hostStart, end);
  uri.host = percentDecode(text.slice(hostStart, hostEnd), false);
  if (hostEnd + 1 < end) uri.port = readPort(text, hostEnd + 1, end);
}

/** Of three or more fields, Crystal keeps the last two. */
function readUserinfo(uri: Parts, userinfo: string): void {
  const colon = userinfo.lastIndexOf(":");
  const user = colon < 0 ? userinfo : userinfo.slice(0, colon);
  uri.user = percentDecode(user.slice(user.lastIndexOf(":") + 1), true);
  if (colon >= 0) uri.password = percentDecode(userinfo.slice(colon + 1), true);
}

/** The first colon outside square brackets. */
function findHostEnd(text: string, start: number, end: number): number {
  const colon = text.indexOf(":", start);
  if (colon < 0 || colon >= end) return end;
  let isBracketed = false;
  for (let at = start; at < end; at++) {
    const char = text[at];
    if (char === ":" && !isBracketed) return at;
    if (char === "[" || char === "]") isBracketed = char === "[";
  }
  return end;
}

function readPort(text: string, start: number, end: number): number {
  let port = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) {
      const offset = bytesize(text.slice(0, at));
      throw new InvalidUriError(`Invalid URI: bad port at character ${offset}`);
    }
    port = port * 10 + digit;
  }
  if (port > MAX_PORT) throw new OverflowError();
  return port;
}
