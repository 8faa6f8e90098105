// One fiber at a time has the turn, and hands it on when it waits or ends. A fiber that awaits an
// outside promise cannot say so: it loses the turn once the microtask queue has run dry.
// Both hooks into the event loop are taken now, so that fake timers do not stop the queue.
import { setImmediate } from "node:timers";
import { Strand } from "./scope.js";

// Importing `node:process` would open all three standard streams.
const { nextTick } = process;

/** An entry in the run queue. */
export interface Task {
  readonly strand: Strand;
  nextTask: Task | null;
  /** Must not run the user's code synchronously: the previous fiber is still on the stack. */
  resume(): void;
}

/** Busy fibers let Node's event loop turn after this many switches. */
const SWITCHES_PER_BREAK = 8192;

/** Holds the turn on behalf of no fiber. */
const RUNTIME = /* @__PURE__ */ new Strand();
const EVENT_LOOP = /* @__PURE__ */ new Strand();
const RESOLVED = /* @__PURE__ */ Promise.resolve();

let first: Task | null = null;
let last: Task | null = null;
let turn: Strand | null = null;
let survivor: Strand | null = null;
let isWatching = false;
let switchesLeft = SWITCHES_PER_BREAK;

export function enqueue(task: Task): void {
  if (last === null) first = task;
  else last.nextTask = task;
  last = task;
  if (!isWatching) watch();
}

/** Whether any fiber is ready to run. */
export function hasReadyFibers(): boolean {
  return first !== null;
}

/** Called when `strand` waits or ends. */
export function passTurn(strand: Strand): void {
  if (turn === strand || turn === null) dispatch();
}

/** Calls `callback` once the code now on the stack has returned. */
export function defer(callback: () => void): void {
  void RESOLVED.then(callback);
}

/** Runs a synchronous callback where a fiber spawned now would start. */
export function enqueueTask(callback: () => void): void {
  const run = (): void => {
    try {
      callback();
    } finally {
      passTurn(RUNTIME);
    }
  };
  enqueue({ strand: RUNTIME, nextTask: null, resume: () => defer(run) });
}

/** From now on no fiber but `strand` is resumed. */
export function runOnly(strand: Strand): void {
  survivor = strand;
}

function dispatch(): void {
  for (let task = first; task !== null; task = first) {
    if (--switchesLeft < 0) {
      takeBreak();
      return;
    }
    first = task.nextTask;
    if (first === null) last = null;
    task.nextTask = null;
    if (survivor === null || task.strand === survivor || task.strand === RUNTIME) {
      turn = task.strand;
      task.resume();
      return;
    }
  }
  turn = null;
}

function takeBreak(): void {
  turn = EVENT_LOOP;
  setImmediate(() => {
    switchesLeft = SWITCHES_PER_BREAK;
    turn = null;
    reclaimTurn();
  });
}

/** A tick asked for from a microtask runs only when no microtask is left. */
function watch(): void {
  isWatching = true;
  defer(() =>
    nextTick(() => {
      isWatching = false;
      reclaimTurn();
    }),
  );
}

function reclaimTurn(): void {
  if (turn === EVENT_LOOP) return;
  dispatch();
  if (first !== null && !isWatching) watch();
}
