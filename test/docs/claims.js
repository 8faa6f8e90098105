// What an example's comments claim: `// => VALUE` as `inspect` prints it, and `// raises CLASS: MESSAGE`.
import assert from "node:assert/strict";
import { inspect } from "@crystal-ts/core";

export const tally = { checked: 0 };

// Addresses differ from run to run, so examples write them as `0x…`.
const withoutAddresses = (text) => text.replace(/(?<=:0x)[0-9a-f]+/g, "…");

export function gives(value, expected) {
  assert.equal(withoutAddresses(inspect(value)), expected);
  tally.checked++;
  return value;
}

function isClaimed(expected) {
  return (error) => {
    assert.equal(
      error.name === expected ? error.name : `${error.name}: ${error.message}`,
      expected,
    );
    tally.checked++;
    return true;
  };
}

export const raises = (run, expected) => assert.throws(run, isClaimed(expected));
export const rejects = (run, expected) => assert.rejects(run, isClaimed(expected));
