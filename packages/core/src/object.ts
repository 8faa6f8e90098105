import { equals } from "./equals.js";
import { type IO, writeOrReturn } from "./io/io.js";
import { inspectShape } from "./print/inspect.js";
import { referencePrefix, referenceShape, structShape } from "./print/shape.js";

const NODE_INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/**
 * What `Reference` and `Struct` share: `console.log` shows `inspect()`.
 * @crystal Object
 */
export abstract class CrystalObject {
  /**
   * The unambiguous text.
   * @crystal Object#inspect
   */
  abstract inspect(): string;

  /**
   * The fields that default printing and equality use: the public ones. Override it to show
   * `#private` fields.
   */
  instanceVariables(): object {
    return this;
  }

  /** @internal */
  [NODE_INSPECT](): string {
    return this.inspect();
  }
}

/**
 * A base for ports of Crystal classes: equal only to itself, printed with an address. `inspect`,
 * `toS` and `equals` treat a class without this base the same way.
 *
 * @crystal Reference
 * @example
 * class User extends Reference {
 *   userId = 7;
 * }
 * new User(); // => #<User:0x… @user_id=7>
 */
export class Reference extends CrystalObject {
  /**
   * Whether `other` is this very object.
   * @crystal Reference#==
   */
  equals(other: unknown): boolean {
    return this === other;
  }

  /**
   * The class, address and fields.
   * @crystal Reference#inspect
   */
  inspect(): string;
  inspect(io: IO): void;
  inspect(io?: IO): string | undefined {
    return writeOrReturn(inspectShape(this, referenceShape(this)), io);
  }

  /**
   * The class and address.
   * @crystal Reference#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(`${referencePrefix(this)}>`, io);
  }
}

/**
 * A base for ports of Crystal structs: compared and printed by its fields.
 *
 * @crystal Struct
 * @example
 * class Size extends Struct {
 *   constructor(readonly width: number) {
 *     super();
 *   }
 * }
 * new Size(3); // => Size(@width=3)
 * new Size(3).equals(new Size(3)); // => true
 */
export class Struct extends CrystalObject {
  /**
   * Whether `other` is of the same class, with equal fields.
   * @crystal Struct#==
   */
  equals(other: unknown): boolean {
    return (
      other instanceof Struct &&
      Object.getPrototypeOf(other) === Object.getPrototypeOf(this) &&
      equals({ ...this.instanceVariables() }, { ...other.instanceVariables() })
    );
  }

  /**
   * The class and fields.
   * @crystal Struct#inspect
   */
  inspect(): string;
  inspect(io: IO): void;
  inspect(io?: IO): string | undefined {
    return writeOrReturn(inspectShape(this, structShape(this)), io);
  }

  /**
   * The same as `inspect`.
   * @crystal Struct#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.inspect(), io);
  }
}
