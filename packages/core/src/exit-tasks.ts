/**
 * Work that a program waits for after its last `atExit` handler. Node's own `exit` event cannot
 * wait, so this is how a package finishes asynchronous output. A task must not reject.
 */
export const exitTasks: Set<() => Promise<void>> = /* @__PURE__ */ new Set();
