const TUPLE_MARK = /* @__PURE__ */ Symbol.for("crystal-ts.tuple");

/**
 * A frozen array that prints as a Crystal tuple. A plain array serves where nothing prints it.
 *
 * @crystal Tuple
 * @example
 * inspect(tuple(1, "a")); // => "{1, \"a\"}"
 */
export function tuple<Items extends unknown[]>(...items: Items): Readonly<Items> {
  return Object.freeze(Object.defineProperty(items, TUPLE_MARK, { value: true }));
}

export function isTuple(value: unknown): value is readonly unknown[] {
  return Array.isArray(value) && TUPLE_MARK in value;
}
