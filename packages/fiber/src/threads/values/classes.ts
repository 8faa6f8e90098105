import { ArgumentError, type ClassOf, className, Enum, Float, Range } from "@crystal-ts/core";

/** How instances of a class turn into data that can cross threads, and back. */
export interface Codec<T, Data> {
  /** Runs on the sending thread. */
  encode(value: T): Data;
  /** Runs on the receiving thread. */
  decode(data: Data): T;
}

export interface Registration {
  readonly type: ClassOf;
  readonly codec: Codec<unknown, unknown> | undefined;
}

let registered: Map<string, Registration> | undefined;

function registry(): Map<string, Registration> {
  if (registered === undefined) {
    registered = new Map();
    register(Float);
    register(Range);
    register(URL, { encode: String, decode: (href) => new URL(href) });
  }
  return registered;
}

export function register<T, Data>(type: ClassOf<T>, codec?: Codec<T, Data>): void {
  const name = className(type);
  if ((registry().get(name)?.type ?? type) !== type) {
    throw new ArgumentError(`Another class is registered as ${name}: give one a crystalName`);
  }
  if (codec === undefined && !(type.prototype instanceof Enum) && hasPrivateMembers(type)) {
    throw new ArgumentError(`${name} has #private members, so it needs encode and decode`);
  }
  registry().set(name, { type, codec });
}

export function registration(name: string): Registration | undefined {
  return registry().get(name);
}

function hasPrivateMembers(type: unknown): boolean {
  if (typeof type !== "function") return false;
  const source = Function.prototype.toString.call(type);
  return (
    /this\.#|__private(Add|Get)/.test(source) || hasPrivateMembers(Object.getPrototypeOf(type))
  );
}
