const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const COLON_IN_FIRST_SEGMENT = /^[^/:]*:/;

/** Keeps the first segment of a relative path from reading as a scheme. */
function guardColon(path: string): string {
  return path[0] !== "/" && COLON_IN_FIRST_SEGMENT.test(path) ? `./${path}` : path;
}

function isDots(segment: string | undefined): boolean {
  return segment === "." || segment === "..";
}

/** The result of RFC 3986, section 5.2.4, in one pass. */
export function removeDotSegments(path: string): string {
  if (!DOT_SEGMENT.test(path)) return guardColon(path);
  const segments = path.split("/");
  const first = segments.findIndex((segment) => !isDots(segment));
  if (first < 0) return "";
  // `kept[0]` is what stands before the first slash. Climbing past it leaves the slash.
  const kept = [segments[first] as string];
  for (let index = first + 1; index < segments.length; index++) {
    const segment = segments[index] as string;
    if (!isDots(segment)) kept.push(segment);
    else if (segment === ".." && kept.length > 1) kept.pop();
    else if (segment === "..") kept[0] = "";
  }
  if (isDots(segments.at(-1))) kept.push("");
  return guardColon(kept.join("/"));
}

/** Where `path` leads from `base`. As in Crystal, a base with no slash is kept whole. */
export function resolvePath(base: string, path: string): string {
  if (path.startsWith("/")) return removeDotSegments(path);
  const slash = base.lastIndexOf("/");
  return removeDotSegments((slash < 0 ? base : base.slice(0, slash + 1)) + path);
}

function namedSegments(path: string): string[] {
  return path.split("/").filter((segment) => segment !== "");
}

/** A path that leads from `base` to `target`. */
export function relativePath(base: string, target: string): string {
  if (base === target) return "";
  if (target.startsWith("/") && DOT_SEGMENT.test(base)) return target;
  const from = namedSegments(base.slice(0, base.lastIndexOf("/") + 1));
  const to = namedSegments(target);
  if (target.endsWith("/")) to.push("");

  let left = 0;
  let right = 0;
  while (left < from.length && right < to.length) {
    if (from[left] === to[right]) {
      left++;
      right++;
    } else if (to[right] === ".") right++;
    else if (from[left] === ".") left++;
    else break;
  }
  const descent = to.slice(right).join("/");
  if (left < from.length) return "../".repeat(from.length - left) + descent;
  return descent === "" ? "./" : guardColon(descent);
}
