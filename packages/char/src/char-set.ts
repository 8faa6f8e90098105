import { ArgumentError } from "@crystal-ts/core";
import { codePoints } from "./code-points.js";

const CARET = 0x5e;
const DASH = 0x2d;
const BACKSLASH = 0x5c;

/**
 * Whether a set such as `^a-z_` holds a code point. As in Crystal, the first item that covers it
 * decides, so a backward range further on goes unnoticed.
 */
export function inSet(ord: number, set: string): boolean {
  const items = codePoints(set);
  let inverted = items[0] === CARET;
  let previous = inverted ? CARET : null;
  for (let at = Number(inverted); at < items.length; at++) {
    let item = items[at] as number;
    if (item === DASH && previous !== null && previous !== BACKSLASH) {
      // A caret that starts a range is plain. Crystal then drops the inversion, wherever it stands.
      if (previous === CARET) inverted = false;
      while (items[at] === DASH) at++;
      if (at === items.length) return (ord === DASH) !== inverted;
      item = items[at] as number;
      if (inRange(ord, previous, item)) return !inverted;
    } else if (item === ord && item !== BACKSLASH) {
      return !inverted;
    }
    previous = item;
  }
  // A backslash with nothing to escape stands for itself.
  return (previous === BACKSLASH && ord === BACKSLASH) !== inverted;
}

function inRange(ord: number, first: number, last: number): boolean {
  if (first > last) {
    throw new ArgumentError(`Invalid range ${String.fromCodePoint(first, DASH, last)}`);
  }
  return ord >= first && ord <= last;
}
