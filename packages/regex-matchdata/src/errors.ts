import { Exception } from "@crystal-ts/core";

/**
 * A match could not be completed, or one that had to succeed did not.
 * @crystal Regex::Error
 */
export class RegexError extends Exception {
  static override readonly crystalName: string = "Regex::Error";
}
