// Declines the patterns that JavaScript would read, but run differently from PCRE2.
import { canBeEmpty, childrenOf, decline, type Look, type Node, type Repeat } from "./tree.js";

/** Crystal's PCRE2 refuses a pattern that compiles to 64 KB; nothing this size comes near. */
const MAX_SIZE = 6000;
const MAX_LOOKBEHIND = 255;

/** The nodes, with repeated groups written out as PCRE2 does, and backreferences too. */
function sizeOf(node: Node): number {
  if (node.kind === "backreference") return sizeOf(node.group);
  let size = node.kind === "set" && node.set.length > 2 ? 6 : 1;
  for (const child of childrenOf(node)) {
    size += sizeOf(child);
    if (size > MAX_SIZE) decline();
  }
  if (node.kind !== "repeat" || node.body.kind === "set") return size;
  return (size + 2) * (node.max === Infinity ? node.min + 1 : node.max);
}

function groupsIn(node: Node): number[] {
  return [...(node.kind === "group" ? [node.number] : []), ...childrenOf(node).flatMap(groupsIn)];
}

function fixedLength(node: Node): number {
  switch (node.kind) {
    case "set":
      return 1;
    case "anchor":
      return 0;
    case "sequence":
      return node.items.reduce((sum, item) => sum + fixedLength(item), 0);
    case "choice":
      return node.items.map(fixedLength).reduce((a, b) => (a === b ? a : decline()));
    case "repeat":
      return node.min === node.max && node.mode !== "possessive"
        ? node.min * fixedLength(node.body)
        : decline();
    // JavaScript runs a lookbehind from right to left, which its captures would show.
    default:
      return decline();
  }
}

function checkLook(look: Look, set: ReadonlySet<number>): ReadonlySet<number> {
  for (const branch of look.body.kind === "choice" ? look.body.items : [look.body]) {
    if (look.behind && fixedLength(branch) > MAX_LOOKBEHIND) decline();
  }
  const after = setAfter(look.body, set);
  return look.negated ? set : after;
}

function checkRepeat(repeat: Repeat, set: ReadonlySet<number>): ReadonlySet<number> {
  if (repeat.mode === "possessive" && repeat.body.kind !== "set") decline();
  const after = setAfter(repeat.body, set);
  if (repeat.max > 1) {
    // JavaScript rejects an empty round, where PCRE2 accepts it and stops.
    if (canBeEmpty(repeat.body)) decline();
    // JavaScript forgets the last round's captures, so each round must set them all.
    if (!groupsIn(repeat.body).every((group) => after.has(group))) decline();
  }
  return repeat.min === 0 ? set : after;
}

/** The groups that are sure to be set after `node`, given those that are before it. */
function setAfter(node: Node, set: ReadonlySet<number>): ReadonlySet<number> {
  switch (node.kind) {
    case "sequence":
      return node.items.reduce((before, item) => setAfter(item, before), set);
    case "choice":
      for (const branch of node.items) setAfter(branch, set);
      return set;
    case "group":
      return new Set(setAfter(node.body, set)).add(node.number);
    case "repeat":
      return checkRepeat(node, set);
    case "look":
      return checkLook(node, set);
    // A reference to an unset group fails in PCRE2, and matches in JavaScript.
    case "backreference":
      return set.has(node.group.number) ? set : decline();
    default:
      return set;
  }
}

/** Returns the groups that every match sets. */
export function check(root: Node): ReadonlySet<number> {
  if (sizeOf(root) > MAX_SIZE) decline();
  return setAfter(root, new Set([0]));
}
