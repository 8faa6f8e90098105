import { NamedTuple, namedTuple } from "@crystal-ts/namedtuple";
import { expect, it } from "vitest";

it("makes the empty named tuple from no arguments", () => {
  expect([namedTuple().inspect(), new NamedTuple().inspect()]).toEqual(["{}", "{}"]);
});
