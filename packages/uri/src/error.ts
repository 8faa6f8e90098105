import { Exception } from "@crystal-ts/core";

/**
 * A URI cannot be parsed.
 *
 * @crystal URI::Error
 * @example
 * URI.parse("//db:main"); // raises URI::Error: Invalid URI: bad port at character 5
 */
export class InvalidUriError extends Exception {
  static override readonly crystalName: string = "URI::Error";
}
