/** The keys of a named tuple. */
export type Key<T> = keyof T & string;

/** A string that the compiler knows nothing of, as opposed to a literal. */
export type Dynamic<K extends string> = K & (string extends K ? unknown : never);

/** The union of a named tuple's values. */
export type Value<T> = T[Key<T>];

/** One of a named tuple's `[key, value]` pairs. Testing the key narrows the value. */
export type Entry<T> = { [K in Key<T>]: readonly [key: K, value: T[K]] }[Key<T>];

/** What looking `K` up gives: the key's own type if `T` has it, `Missing` if not, or either. */
export type Lookup<T, K, Missing = never> = K extends keyof T
  ? string extends keyof T
    ? T[K] | Missing
    : T extends Record<K, unknown>
      ? T[K]
      : Required<T>[K] | Missing
  : T[keyof T & K] | Missing;

/** The fields of `T` and `U`. Where both have a key, `U` wins. */
export type Merged<T, U> = {
  [K in keyof (Omit<T, keyof U> & U)]: K extends keyof U
    ? K extends keyof T
      ? U extends Record<K, unknown>
        ? U[K]
        : T[K] | U[K]
      : U[K]
    : T[K & keyof T];
} & {};

/** The fields that a list of `[key, value]` pairs makes. */
export type FromEntries<Pair extends readonly [string, unknown]> = {
  [Each in Pair as Each[0]]: Each[1];
} & {};
