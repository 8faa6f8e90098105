// Every class of characters comes from these tables, never from the engine's `\p{…}`, whose
// Unicode version differs between runtimes.
import { type CharSet, clip, eitherButNotBoth, span, union, without } from "./char-set.js";
import { readSteps } from "./steps.js";
import { CATEGORIES, PROPERTIES, SCRIPTS } from "./tables.generated.js";

const listed = (chars: string): CharSet => union([...chars].map((c) => span(c.charCodeAt(0))));

/** The union of general categories, each given as one letter or two. */
function categories(...names: string[]): CharSet {
  const chosen = Object.entries(CATEGORIES).filter(([key]) => names.some((n) => key.startsWith(n)));
  return union(chosen.map(([, steps]) => readSteps(steps)));
}

const printable = (): CharSet =>
  without(
    categories("l", "m", "n", "p", "s", "cf", "zs"),
    listed("\u061c\u2066\u2067\u2068\u2069"),
  );

/** PCRE2's own classes, as they are with its UCP option. */
const CLASSES = {
  alnum: () => categories("l", "n"),
  alpha: () => categories("l"),
  ascii: () => span(0, 0x7f),
  blank: () => union([categories("zs"), listed("\t\u180e")]),
  cntrl: () => categories("cc"),
  digit: () => categories("nd"),
  graph: () => without(printable(), namedClass("blank")),
  lower: () => categories("ll"),
  print: printable,
  punct: () => union([categories("p"), clip(categories("s"), 0, 0x7f)]),
  space: () => union([namedClass("blank"), namedClass("vertical")]),
  upper: () => categories("lu"),
  vertical: () => listed("\n\v\f\r\x85\u2028\u2029"),
  word: () => union([categories("l", "n"), listed("_")]),
  xdigit: () => listed("0123456789ABCDEFabcdef"),
};

export type ClassName = keyof typeof CLASSES;

const known = /* @__PURE__ */ new Map<string, CharSet>();

export function namedClass(name: ClassName): CharSet {
  const key = `[${name}]`;
  const set: CharSet = known.get(key) ?? CLASSES[name]();
  known.set(key, set);
  return set;
}

export function posixClass(name: string): CharSet | null {
  return name !== "vertical" && Object.hasOwn(CLASSES, name) ? namedClass(name as ClassName) : null;
}

function row(table: Readonly<Record<string, string>>, name: string): [string, string] | undefined {
  const entry = Object.entries(table).find(([names]) => names.split(" ").includes(name));
  return entry?.[1].split(":") as [string, string] | undefined;
}

function script(name: string, isExtended: boolean): CharSet | null {
  const parts = row(SCRIPTS, name);
  return parts ? union(parts.slice(0, isExtended ? 2 : 1).map(readSteps)) : null;
}

function listedProperty(name: string): CharSet | null {
  const parts = row(PROPERTIES, name);
  if (parts === undefined) return null;
  const bases = (parts[0].match(/\w+/g) ?? []).map((category) => categories(category));
  return eitherButNotBoth(union(bases), readSteps(parts[1]));
}

function lookUp(name: string): CharSet | null {
  const [, kind, value = ""] = /^(.*?)[:=](.*)$/.exec(name) ?? [];
  if (kind === "sc" || kind === "script") return script(value, false);
  if (kind === "scx" || kind === "scriptextensions") return script(value, true);
  if (kind === "bc" || kind === "bidiclass") return listedProperty(`bidi${value}`);
  if (/^[clmnpsz]$/.test(name) || Object.hasOwn(CATEGORIES, name)) return categories(name);
  if (name === "l&" || name === "lc") return categories("ll", "lt", "lu");
  if (name === "xan") return namedClass("alnum");
  if (name === "xsp" || name === "xps") return namedClass("space");
  if (name === "xwd") return namedClass("word");
  if (name === "xuc") return union([listed("$@`"), span(0xa0, 0x10ffff)]);
  return script(name, true) ?? listedProperty(name);
}

/** What `\p{name}` matches. Case, spaces, hyphens and underscores in the name do not count. */
export function property(name: string): CharSet | null {
  if (/[^\t-\r -~]/.test(name)) return null;
  const key = name.replace(/[\s_-]/g, "").toLowerCase();
  const set = key.startsWith("[") ? null : (known.get(key) ?? lookUp(key));
  if (set !== null) known.set(key, set);
  return set;
}
