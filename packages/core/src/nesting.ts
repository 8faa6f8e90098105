import { LimitError } from "./errors.js";

/** How deep a value may nest for printing and comparing: well inside every engine's stack. */
export const MAX_NESTING = 256;

let depth = 0;

/** Runs `visit` one level down. The count is shared, so it holds through users' own methods. */
export function descend<T>(visit: () => T): T {
  if (depth >= MAX_NESTING) {
    throw new LimitError(`Value is nested deeper than the limit of ${MAX_NESTING} levels`);
  }
  depth++;
  try {
    return visit();
  } finally {
    depth--;
  }
}

/** Runs `visit` with `value` on `path`, or `onCycle` when it is there already. */
export function visitOnce<T>(path: object[], value: object, visit: () => T, onCycle: () => T): T {
  if (path.includes(value)) return onCycle();
  path.push(value);
  try {
    return visit();
  } finally {
    path.pop();
  }
}
