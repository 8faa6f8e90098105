import * as core from "@crystal-ts/core";
import { type ClassOf, className, Exception } from "@crystal-ts/core";
import { ClosedError } from "../../channel/closed-error.js";
import { DeadlockError, SyncError } from "../../sync/errors.js";
import { ThreadError } from "../thread-error.js";
import { registration } from "./classes.js";

/** The fields of an error that are not enumerable. */
export const HIDDEN_ERROR_FIELDS: readonly string[] = [
  "name",
  "message",
  "stack",
  "cause",
  "errors",
];

/** The lineages of exceptions whose own class this thread could not find by name. */
const strangers = /* @__PURE__ */ new WeakMap<object, readonly string[]>();
let builtIn: Map<string, ClassOf> | undefined;

/** The names of an error's class and its ancestors, nearest first. */
export function lineageOf(error: Error): readonly string[] {
  return strangers.get(error) ?? ancestry(Object.getPrototypeOf(error));
}

function ancestry(prototype: object | null): string[] {
  const names: string[] = [];
  for (
    let link = prototype;
    link && Object.getPrototypeOf(link);
    link = Object.getPrototypeOf(link)
  ) {
    names.push(className(link.constructor));
  }
  return names;
}

function descendsFrom(lineage: readonly string[], type: ClassOf): boolean {
  const names = ancestry(type.prototype as object);
  return names.join() === lineage.slice(-names.length).join();
}

function classNamed(name: string): ClassOf | undefined {
  builtIn ??= new Map(
    [
      ...[Error, AggregateError, EvalError, RangeError, ReferenceError, SyntaxError, TypeError],
      ...[URIError, ClosedError, DeadlockError, SyncError, ThreadError],
      ...Object.values(core).filter(isErrorClass),
    ].map((type) => [className(type as ClassOf), type as ClassOf]),
  );
  return registration(name)?.type ?? builtIn.get(name);
}

function isErrorClass(value: unknown): boolean {
  return typeof value === "function" && value.prototype instanceof Error;
}

/** An error with no fields yet, of the nearest class in `lineage` that this thread knows. */
export function blankError(lineage: readonly string[]): Error {
  const known = lineage.map(classNamed).map((type) => type && descendsFrom(lineage, type) && type);
  const type = known.find(Boolean) || Error;
  const error: Error = Object.setPrototypeOf(new Error(), type.prototype as object);
  if (type !== known[0]) {
    strangers.set(error, lineage);
    Object.defineProperty(Exception, Symbol.hasInstance, { value: claims, configurable: true });
  }
  return error;
}

/**
 * `instanceof` for Crystal's exceptions. JavaScript cannot look a class up by name, so a stranger
 * joins its class at the moment that a `catch` asks about it.
 */
function claims(this: ClassOf, value: unknown): boolean {
  if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
  const lineage = strangers.get(value as object);
  if (lineage === undefined || !descendsFrom(lineage, this)) return false;
  Object.setPrototypeOf(value, this.prototype as object);
  return true;
}
