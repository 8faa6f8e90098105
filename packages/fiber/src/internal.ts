// Shared between the crystal-ts packages. Not public API, but their older releases import it too.
export { onAbort } from "./runtime/abort.js";
export { FiberExit, runAsMainFiber, stopOtherFibers } from "./runtime/program.js";
export { enqueueTask } from "./runtime/run-queue.js";
export { FiberLocal } from "./runtime/scope.js";
export { waitFor } from "./runtime/waiter.js";
