import { ArgumentError, charCount, inspect, toS } from "@crystal-ts/core";
import { isChar } from "@crystal-ts/core/internal";
import { isInteger } from "../coerce.js";
import { type Field, padsWithZeros, padWithSpaces, zeros } from "../field.js";

/** `%s` */
export function formatString(value: unknown, field: Field): string {
  const whole = typeof value === "string" ? value : toS(value);
  return padText(field.precision === null ? whole : firstChars(whole, field.precision), field);
}

/** `%c` */
export function formatChar(value: unknown, field: Field): string {
  const ord = isChar(value) ? value.ord : value;
  if (!isInteger(ord)) throw new ArgumentError(`Expected a char or integer, not ${inspect(value)}`);
  if (ord < 0 || ord > 0x10ffff || (ord >= 0xd800 && ord <= 0xdfff)) {
    throw new ArgumentError(`0x${ord.toString(16)} out of char range`);
  }
  return padText(String.fromCodePoint(Number(ord)), field);
}

function firstChars(text: string, count: number): string {
  if (text.length <= count) return text;
  let end = 0;
  for (let taken = 0; taken < count && end < text.length; taken++) {
    end += (text.codePointAt(end) as number) > 0xffff ? 2 : 1;
  }
  return text.slice(0, end);
}

function padText(text: string, field: Field): string {
  // No character takes more than two UTF-16 units, so such a text fills its field uncounted.
  if (text.length >= 2 * field.width) return text;
  const size = charCount(text);
  return padsWithZeros(field) && field.precision === null
    ? zeros(field.width - size) + text
    : padWithSpaces(text, size, field);
}
