import fc from "fast-check";

/** A module in `targets/` exports `target`. */
export interface Target<Input = unknown> {
  readonly inputs: fc.Arbitrary<Input>;
  /** Feeds one input to the parser, and to whatever uses its result. */
  run(input: Input): unknown;
  /** The names of the exceptions that the parser documents. */
  readonly raises: readonly string[];
  /** Large inputs of about `size` characters, by name, for `pnpm bench scaling`. */
  readonly large: Readonly<Record<string, (size: number) => Input>>;
}

/** Text made of a grammar's own pieces, with some arbitrary and invalid characters between. */
export function soup(pieces: readonly string[], maxLength = 16): fc.Arbitrary<string> {
  const noise = fc.oneof(
    fc.string({ unit: "binary", maxLength: 2 }),
    fc.constantFrom("\0", "\n", "\udcff", "\ud800"),
  );
  const piece = fc.oneof(
    { arbitrary: fc.constantFrom(...pieces), weight: 12 },
    { arbitrary: noise, weight: 1 },
  );
  return fc.array(piece, { maxLength, size: "max" }).map((parts) => parts.join(""));
}
