// Moving between a reference and the URI that it leads to from a base.
import type { Parts } from "./parts.js";
import { relativePath, removeDotSegments, resolvePath } from "./path.js";
import { downcase } from "./text.js";

export function isOpaque({ scheme, host, path }: Parts): boolean {
  return scheme != null && host == null && !path.startsWith("/");
}

/** Completes `target` with what it inherits from `base`. */
export function resolveInPlace(base: Parts, target: Parts): void {
  if (target.scheme != null || isOpaque(base)) return;
  target.scheme = base.scheme;
  if (target.host != null || target.user != null) return;
  target.host = base.host;
  target.port = base.port;
  target.user = base.user;
  target.password = base.password;
  if (target.path === "") {
    target.path = removeDotSegments(base.path);
    target.query ??= base.query;
  } else {
    target.path = resolvePath(base.path || (base.scheme == null ? "" : "/"), target.path);
  }
}

/** Strips `target` of what it would inherit from `base`. */
export function relativizeInPlace(base: Parts, target: Parts): void {
  if (isOpaque(base) || isOpaque(target) || originOf(base) !== originOf(target)) return;
  target.scheme = target.host = target.port = target.user = target.password = null;
  target.path = relativePath(base.path, target.path);
  if (target.query === base.query) target.query = null;
}

/** Everything before the path, in a form to compare. */
function originOf({ scheme, host, port, user, password }: Parts): string {
  return JSON.stringify([scheme && downcase(scheme), host && downcase(host), port, user, password]);
}
