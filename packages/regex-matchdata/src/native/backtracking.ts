// A RegExp has no match limit, so it only gets patterns whose backtracking is bounded. Work is
// repeated just where two paths over the same text meet in one state. If they can part and meet
// within a loop, the work doubles with each round. Any other meeting multiplies it once.
import { overlap } from "../unicode/char-set.js";
import { Automaton, type State } from "./automaton.js";
import { decline, type Node } from "./tree.js";

/** What one path's meetings may add up to, in doublings. */
const MAX_DOUBLINGS = 15;
/** A loop that can be entered at many offsets multiplies the work by the subject's length. */
const DOUBLINGS_PER_LOOP = 4;
const MAX_STEPS = 1_000_000;

/** For each state where paths meet, the edges that they arrive by. */
function meetings(
  states: readonly State[],
  mayFollow: (from: State, to: State) => boolean,
): Map<State, Set<string>> {
  const arrivals = new Map<State, Set<string>>();
  const pairs = new Map<number, readonly [State, State]>();
  const visit = (a: State, b: State): unknown => pairs.set(a.id * states.length + b.id, [a, b]);
  for (const state of states) if (state.next.length > 1) visit(state, state);
  let steps = 0;
  for (const [a, b] of pairs.values()) {
    steps += a.next.length * b.next.length;
    if (steps > MAX_STEPS) decline();
    a.next.forEach((x, i) => {
      if (!mayFollow(a, x)) return;
      b.next.forEach((y, j) => {
        if ((a === b && j <= i) || !mayFollow(b, y) || !overlap(x.set, y.set)) return;
        if (x.id < y.id) visit(x, y);
        else if (x !== y) visit(y, x);
        else
          arrivals.set(x, (arrivals.get(x) ?? new Set()).add(`${a.id} ${i}`).add(`${b.id} ${j}`));
      });
    });
  }
  return arrivals;
}

/** The doublings along the worst path, where a whole loop is one step. */
function worstPath(states: readonly State[], arrivals: Map<State, Set<string>>): number {
  const stepOf = (state: State): number => state.loop ?? state.id;
  const own = new Float64Array(states.length);
  for (const [state, edges] of arrivals) {
    own[stepOf(state)] = state.loop === null ? Math.log2(edges.size) : DOUBLINGS_PER_LOOP;
  }
  const before = new Float64Array(states.length);
  let worst = 0;
  for (const state of states) {
    const step = stepOf(state);
    const total = (before[step] as number) + (own[step] as number);
    worst = Math.max(worst, total);
    for (const next of state.next.map(stepOf)) {
      if (next !== step) before[next] = Math.max(before[next] as number, total);
    }
  }
  return worst;
}

function doublings(root: Node, isLookaround: boolean): number {
  const { states, lookarounds, emptyDoublings } = new Automaton(root);
  const staysInLoop = (from: State, to: State): boolean =>
    to.loop !== null && to.loop === from.loop;
  if (meetings(states, staysInLoop).size > 0) decline();
  const own =
    emptyDoublings +
    worstPath(
      states,
      meetings(states, () => true),
    );
  // A lookaround's loop runs anew from every offset where the lookaround is tried.
  const rerun =
    isLookaround && states.some((state) => state.loop !== null) ? DOUBLINGS_PER_LOOP : 0;
  return own + rerun + Math.max(0, ...[...lookarounds].map((body) => doublings(body, true)));
}

export function checkBacktracking(root: Node): void {
  if (doublings(root, false) > MAX_DOUBLINGS) decline();
}
