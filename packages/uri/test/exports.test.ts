import { Builder, InvalidUriError, URI } from "@crystal-ts/uri";
import { expect, it } from "vitest";

it("exports nested classes by their own names too", () => {
  expect(InvalidUriError).toBe(URI.Error);
  expect(Builder).toBe(URI.Params.Builder);
});
