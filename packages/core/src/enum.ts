import { type ClassOf, className } from "./class-name.js";
import { ArgumentError } from "./errors.js";
import { type IO, writeOrReturn } from "./io/io.js";
import { Struct } from "./object.js";
import { inspect } from "./print/inspect.js";
import { underscore } from "./text/underscore.js";

/** An enum member, or the string that stands for its symbol: `"info"` for `:info`. */
export type EnumLike<E extends Enum> = E | E["symbol"];

const membersByClass = /* @__PURE__ */ new WeakMap<object, Enum[]>();

function membersOf<E>(type: ClassOf<E>): readonly E[] {
  return (membersByClass.get(type) ?? []) as E[];
}

function foldName(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}

function memberNamed<E extends Enum>(type: ClassOf<E>, name: string): E | undefined {
  const members = membersOf(type);
  const exact = members.find((member) => member.symbol === name);
  return exact ?? members.find((member) => foldName(member.name) === foldName(name));
}

function memberValued<E extends Enum>(type: ClassOf<E>, value: number): E | undefined {
  return membersOf(type).find((member) => member.value === value);
}

function unknownMember(type: ClassOf, wanted: unknown): never {
  const text = typeof wanted === "string" ? wanted : inspect(wanted);
  throw new ArgumentError(`Unknown enum ${className(type)} value: ${text}`);
}

// biome-ignore-start lint/complexity/noThisInStatic: `this` is the enum that inherits the method

/**
 * The base of enums. Each member is one object, so `===` and `switch` work. The type parameter
 * lists the members' symbols.
 *
 * @crystal Enum
 * @example
 * class Color extends Enum<"red" | "dark_green"> {
 *   static readonly Red = new Color("Red", 0);
 *   static readonly DarkGreen = new Color("DarkGreen", 1);
 * }
 * Color.parse("DARK-GREEN"); // => Color::DarkGreen
 * Color.from("red") === Color.Red; // => true
 */
export abstract class Enum<Symbols extends string = string> extends Struct {
  /** The member's name, as it is declared. */
  readonly name: string;
  /** The name in snake case, which stands for the member wherever Crystal takes a symbol. */
  readonly symbol: Symbols;
  /** @crystal Enum#value */
  readonly value: number;

  protected constructor(name: string, value: number) {
    super();
    this.name = name;
    this.symbol = underscore(name) as Symbols;
    this.value = value;
    membersByClass.set(new.target, [...membersOf<Enum>(new.target), this]);
  }

  /**
   * The members, in the order declared.
   * @crystal Enum.values
   */
  static values<E extends Enum>(this: ClassOf<E>): E[] {
    return [...membersOf(this)];
  }

  /**
   * The members' names.
   * @crystal Enum.names
   */
  static names(this: ClassOf<Enum>): string[] {
    return membersOf(this).map((member) => member.name);
  }

  /**
   * Calls the block with each member and its value.
   * @crystal Enum.each
   */
  static each<E extends Enum>(this: ClassOf<E>, block: (member: E, value: number) => unknown): void;
  static each<E extends Enum>(this: ClassOf<E>): IterableIterator<E>;
  static each<E extends Enum>(
    this: ClassOf<E>,
    block?: (member: E, value: number) => unknown,
  ): IterableIterator<E> | undefined {
    if (block === undefined) return membersOf(this).values();
    for (const member of membersOf(this)) block(member, member.value);
    return undefined;
  }

  /**
   * The member with this name, whatever its case, underscores and dashes, or `ArgumentError`.
   * @crystal Enum.parse
   */
  static parse<E extends Enum>(this: ClassOf<E>, name: string): E {
    return memberNamed(this, name) ?? unknownMember(this, name);
  }

  /**
   * Like `parse`, with `null` for an unknown name.
   * @crystal Enum.parse?
   */
  static parseOrNull<E extends Enum>(this: ClassOf<E>, name: string): E | null {
    return memberNamed(this, name) ?? null;
  }

  /**
   * The member with this value, or `ArgumentError`.
   * @crystal Enum.from_value
   */
  static fromValue<E extends Enum>(this: ClassOf<E>, value: number): E {
    return memberValued(this, value) ?? unknownMember(this, value);
  }

  /**
   * Like `fromValue`, with `null` for an unknown value.
   * @crystal Enum.from_value?
   */
  static fromValueOrNull<E extends Enum>(this: ClassOf<E>, value: number): E | null {
    return memberValued(this, value) ?? null;
  }

  /** The member itself or the one a symbol stands for: Crystal's automatic cast. */
  static from<E extends Enum>(this: ClassOf<E>, member: EnumLike<NoInfer<E>>): E {
    const found = typeof member === "string" ? memberNamed(this, member) : member;
    return found && membersOf(this).includes(found) ? found : unknownMember(this, member);
  }

  /**
   * Whether `other` is a member of the same enum with the same value.
   * @crystal Enum#==
   */
  override equals(other: unknown): boolean {
    return (
      other instanceof Enum && other.constructor === this.constructor && other.value === this.value
    );
  }

  /**
   * Orders members by value.
   * @crystal Enum#<=>
   */
  compare(other: Enum<Symbols> | Symbols): number {
    const type: ClassOf<Enum> = this.constructor;
    const member = typeof other === "string" ? memberNamed(type, other) : other;
    return Math.sign(this.value - (member ?? unknownMember(type, other)).value);
  }

  /**
   * The value.
   * @crystal Enum#to_i
   */
  toI(): number {
    return this.value;
  }

  /** The value, so that `<` and `>=` order members as in Crystal. */
  override valueOf(): number {
    return this.value;
  }

  /** The name wherever text may be meant, so that `"level " + member` does not show the value. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === "number" ? this.value : this.toString();
  }

  /**
   * The name.
   * @crystal Enum#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(this.name, io);
  }

  /**
   * The enum and the name.
   * @crystal Enum#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(`${className(this.constructor)}::${this.name}`, io);
  }

  /**
   * The name in snake case.
   * @crystal Enum#to_json
   */
  toJSON(): Symbols {
    return this.symbol;
  }
}

// biome-ignore-end lint/complexity/noThisInStatic: as above
