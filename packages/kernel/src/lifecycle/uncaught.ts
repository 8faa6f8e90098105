import { FiberExit } from "@crystal-ts/fiber/internal";

let isCatching = false;

/**
 * Passes on what a callback throws or a promise rejects with, unless the program listens for that
 * itself. The unwinding that `exit` begins stops here.
 */
export function catchUncaught(onFatal: (thrown: unknown) => void): void {
  if (isCatching) return;
  isCatching = true;
  process.on("uncaughtException", (thrown) => {
    const isOnlyListener = process.listenerCount("uncaughtException") === 1;
    if (isOnlyListener && !(thrown instanceof FiberExit)) onFatal(thrown);
  });
  // Node does this by itself. Bun would print the reason and carry on.
  if (!process.versions.bun) return;
  process.on("unhandledRejection", (reason) => {
    if (process.listenerCount("unhandledRejection") > 1) return;
    process.emit("uncaughtException", reason as Error);
  });
}
