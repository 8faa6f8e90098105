import { Float } from "@crystal-ts/core";
import { Type } from "./type.js";

/**
 * `true` or `false`.
 * @crystal Bool
 */
export const Bool: Type<boolean> = /* @__PURE__ */ new Type(
  "Bool",
  (value) => typeof value === "boolean",
);

/**
 * A whole `number` that fits 32 bits.
 * @crystal Int32
 */
export const Int32: Type<number> = /* @__PURE__ */ new Type(
  "Int32",
  (value) => typeof value === "number" && (value | 0) === value,
);

/**
 * A whole `number` below 2^53. For larger ones use `BigInt`.
 * @crystal Int64
 */
export const Int64: Type<number> = /* @__PURE__ */ new Type("Int64", (value) =>
  Number.isSafeInteger(value),
);

/**
 * Any `number`. A field of this type holds a plain number and prints as a float.
 *
 * @crystal Float64
 * @example
 * const Weight = record("Weight", { kilos: Float64 });
 * new Weight(2); // => Weight(@kilos=2.0)
 */
export const Float64: Type<number> = /* @__PURE__ */ new Type(
  "Float64",
  (value) => typeof value === "number" || value instanceof Float,
  (value, change) => change(value as number | Float),
);
