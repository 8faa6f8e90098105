import { type CharSet, NOTHING } from "../unicode/char-set.js";
import { decline, type Node, type Repeat } from "./tree.js";

/** A place in the pattern that consumes one character. */
export interface State {
  readonly id: number;
  readonly set: CharSet;
  /** One entry for each way of getting to a state, so one may be listed twice. */
  readonly next: State[];
  /** The id of the first state in the outermost loop around this one, if there is a loop. */
  loop: number | null;
}

interface Fragment {
  readonly first: readonly State[];
  readonly last: readonly State[];
  readonly canBeEmpty: boolean;
}

const EMPTY: Fragment = { first: [], last: [], canBeEmpty: true };
const MAX_STATES = 10_000;
const MAX_EDGES = 100_000;
/** Counts up to this are written out. Larger ones count as endless, which only adds paths. */
const MAX_UNROLLED = 8;

/**
 * Every path that a backtracking matcher could take through a pattern (Glushkov's automaton).
 * Assertions always pass here, which again only adds paths.
 */
export class Automaton {
  /** In pattern order, after the start. Only an edge within a loop leads backwards. */
  readonly states: State[] = [];
  /** The bodies of the lookarounds, which are matched on their own. */
  readonly lookarounds = new Set<Node>();
  /** The base 2 logarithm of how often paths are multiplied by rival ways to match nothing. */
  emptyDoublings = 0;
  #edges = 0;
  #loopDepth = 0;

  constructor(root: Node) {
    this.#then(this.#state(NOTHING), this.#build(root));
  }

  #build(node: Node): Fragment {
    switch (node.kind) {
      case "set":
        return this.#state(node.set);
      case "sequence":
        return node.items.reduce((before, item) => this.#then(before, this.#build(item)), EMPTY);
      case "choice":
        return this.#either(node.items.map((item) => this.#build(item)));
      case "group":
        return this.#build(node.body);
      case "backreference":
        return this.#build(node.group);
      case "repeat":
        return this.#repeat(node);
      default:
        if (node.kind === "look") this.lookarounds.add(node.body);
        return EMPTY;
    }
  }

  #state(set: CharSet): Fragment {
    const state: State = { id: this.states.length, set, next: [], loop: null };
    if (this.states.push(state) > MAX_STATES) decline();
    return { first: [state], last: [state], canBeEmpty: false };
  }

  #link(from: Fragment, to: Fragment): void {
    this.#edges += from.last.length * to.first.length;
    if (this.#edges > MAX_EDGES) decline();
    for (const state of from.last) state.next.push(...to.first);
  }

  #then(a: Fragment, b: Fragment): Fragment {
    this.#link(a, b);
    return {
      first: a.canBeEmpty ? [...a.first, ...b.first] : a.first,
      last: b.canBeEmpty ? [...a.last, ...b.last] : b.last,
      canBeEmpty: a.canBeEmpty && b.canBeEmpty,
    };
  }

  #either(branches: readonly Fragment[]): Fragment {
    const empties = branches.filter((branch) => branch.canBeEmpty).length;
    if (empties > 1) this.emptyDoublings += this.#loopDepth > 0 ? decline() : Math.log2(empties);
    return {
      first: branches.flatMap((branch) => branch.first),
      last: branches.flatMap((branch) => branch.last),
      canBeEmpty: empties > 0,
    };
  }

  #repeat({ body, min, max }: Repeat): Fragment {
    if (max > MAX_UNROLLED && !(min === max && body.kind === "set" && max <= 64)) {
      const loop = this.#loop(body);
      return min === 0 ? { ...loop, canBeEmpty: true } : loop;
    }
    const copies = Array.from({ length: max }, () => this.#build(body));
    return copies.reduceRight((rest, copy, i) => {
      const both = this.#then(copy, rest);
      return i < min ? both : this.#either([both, EMPTY]);
    }, EMPTY);
  }

  #loop(body: Node): Fragment {
    const firstId = this.states.length;
    this.#loopDepth++;
    const fragment = this.#build(body);
    this.#loopDepth--;
    this.#link(fragment, fragment);
    for (const state of this.states.slice(firstId)) state.loop = firstId;
    return fragment;
  }
}
