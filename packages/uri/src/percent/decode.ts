import { decodeBytes, hexByte, SHORT_TEXT } from "./bytes.js";

/** Turns each `%XX` into its byte. A malformed escape stays as it is. */
export function percentDecode(text: string, plusToSpace: boolean): string {
  let percent = text.indexOf("%");
  let plus = plusToSpace ? text.indexOf("+") : -1;
  if (percent < 0 && plus < 0) return text;
  if (text.length > SHORT_TEXT) return decodeBytes(text, plusToSpace);
  let decoded = "";
  let copied = 0;
  while (percent >= 0 || plus >= 0) {
    if (plus >= 0 && (percent < 0 || plus < percent)) {
      decoded += `${text.slice(copied, plus)} `;
      copied = plus + 1;
      plus = text.indexOf("+", copied);
      continue;
    }
    const byte = hexByte(text.charCodeAt(percent + 1), text.charCodeAt(percent + 2));
    if (byte >= 0x80) return decodeMultibyte(text, plusToSpace);
    decoded += text.slice(copied, percent) + (byte < 0 ? "%" : String.fromCharCode(byte));
    copied = percent + (byte < 0 ? 1 : 3);
    percent = text.indexOf("%", copied);
  }
  return decoded + text.slice(copied);
}

/** The built-in is quickest here, but refuses malformed escapes and invalid UTF-8. */
function decodeMultibyte(text: string, plusToSpace: boolean): string {
  try {
    return decodeURIComponent(plusToSpace ? text.replaceAll("+", " ") : text);
  } catch {
    return decodeBytes(text, plusToSpace);
  }
}
