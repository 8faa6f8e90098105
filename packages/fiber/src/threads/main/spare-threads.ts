// Starting a thread takes tens of milliseconds, so one that falls idle is kept for the next context.
import { clearTimeout, setTimeout } from "node:timers";
import type { Duration } from "@crystal-ts/core";
import { delayOf, LONGEST_HOST_DELAY } from "../../runtime/timers.js";
import { type Employer, Thread } from "./thread.js";

const spare = /* @__PURE__ */ new Map<Thread, NodeJS.Timeout>();
let keepalive: Duration = 300;

export function threadKeepalive(): Duration {
  return keepalive;
}

export function setThreadKeepalive(duration: Duration): void {
  delayOf(duration);
  keepalive = duration;
}

export function hire(employer: Employer): Thread {
  const thread = [...spare.keys()].findLast((each) => each.isAlive()) ?? new Thread();
  clearTimeout(spare.get(thread));
  spare.delete(thread);
  thread.employer = employer;
  return thread;
}

export function dismiss(thread: Thread): void {
  thread.employer = null;
  if (!thread.isAlive()) return;
  const stop = (): void => {
    spare.delete(thread);
    thread.stop();
  };
  const delay = Math.max(0, Math.min(delayOf(keepalive), LONGEST_HOST_DELAY));
  spare.set(thread, setTimeout(stop, delay).unref());
}
