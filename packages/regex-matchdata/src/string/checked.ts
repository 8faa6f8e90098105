import { ArgumentError, inspect } from "@crystal-ts/core";
import { Regex } from "../regex.js";

/** In Crystal these methods take plain text too, and a string has a `match` of its own. */
export function checked<R extends Regex>(regex: R): R {
  if (regex instanceof Regex) return regex;
  const hint = "use re`…`, or new Regex(Regex.escape(text)) for plain text";
  throw new ArgumentError(`Expected a Regex, not ${inspect(regex)}: ${hint}`);
}
