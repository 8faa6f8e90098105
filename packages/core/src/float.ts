import { equals } from "./equals.js";
import { type IO, writeOrReturn } from "./io/io.js";
import { Struct } from "./object.js";
import { formatFloat } from "./text/number.js";

/**
 * A number marked as a float. Make one with `float`.
 * @crystal Float64
 */
export class Float extends Struct {
  static readonly crystalName: string = "Float64";
  /** The plain number. */
  readonly value: number;

  constructor(value: number) {
    super();
    this.value = value;
  }

  /**
   * Whether `other` is the same number, marked or not.
   * @crystal Float64#==
   */
  override equals(other: unknown): boolean {
    return equals(this.value, other instanceof Float ? other.value : other);
  }

  /**
   * The shortest digits that read back the same, always with a decimal point.
   * @crystal Float64#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(formatFloat(this.value), io);
  }

  /** The plain number, so that `<`, `+` and `Number()` see through the mark. */
  override valueOf(): number {
    return this.value;
  }

  /**
   * The plain number.
   * @crystal Float64#to_json
   */
  toJSON(): number {
    return this.value;
  }
}

/**
 * Marks a number as a float. JavaScript cannot tell `2.0` from `2`, so a whole number prints as an
 * integer without the mark.
 *
 * @crystal Number#to_f
 * @example
 * [2, float(2), float(1e15)]; // => [2, 2.0, 1.0e+15]
 */
export function float(value: number | bigint | Float): Float {
  return new Float(Number(value));
}
