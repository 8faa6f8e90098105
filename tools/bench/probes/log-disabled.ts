// The heap that a disabled logging call takes once its loop is optimised. Fails if it takes any.
import { GCProfiler, getHeapStatistics } from "node:v8";
import { Log } from "@crystal-ts/log";

const CALLS = 1_000_000;
const WARM_UP_CALLS = 1000;
const WARM_UP_ROUNDS = 20_000;

class Discard extends Log.Backend {
  write(): void {}
}

Log.setup("info", new Discard("direct"));
const log = Log.for("shop");
const exception = new Error("refused");

/** The bytes that one call allocates, with those that collections have freed meanwhile. */
function bytesPerCall(loop: (calls: number) => void, rounds: number): number {
  for (let round = 0; round < rounds; round++) loop(WARM_UP_CALLS);
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  loop(CALLS);
  let bytes = getHeapStatistics().used_heap_size - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / CALLS;
}

function enabled(calls: number): void {
  for (let id = 0; id < calls; id++) log.info((entry) => entry.emit("sold", { id }));
}

const DISABLED: Record<string, (calls: number) => void> = {
  "a block"(calls) {
    for (let id = 0; id < calls; id++) log.debug(() => "sold");
  },
  "a block that captures a variable"(calls) {
    for (let id = 0; id < calls; id++) log.debug((entry) => entry.emit("sold", { id }));
  },
  "an exception and a block"(calls) {
    for (let id = 0; id < calls; id++) log.debug({ exception }, () => `lost ${id}`);
  },
  "Log.debug"(calls) {
    for (let id = 0; id < calls; id++) Log.debug(() => `sold ${id}`);
  },
};

function report(name: string, bytes: number): void {
  console.log(`${name.padEnd(46)}${bytes.toFixed(1).padStart(8)} bytes a call`);
}

// First, so that the disabled calls are compiled in a program that also logs.
report("enabled, for scale", bytesPerCall(enabled, 100));
for (const [name, loop] of Object.entries(DISABLED)) {
  const bytes = bytesPerCall(loop, WARM_UP_ROUNDS);
  report(`disabled, with ${name}`, bytes);
  // The measuring itself takes a few kilobytes, and the smallest object 16 bytes.
  if (bytes >= 1) process.exitCode = 1;
}
