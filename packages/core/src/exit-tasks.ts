/**
 * Work for after a program's last `atExit` handler. Node's own `exit` event cannot wait, so this is
 * how a package finishes asynchronous output. A task gives a promise only if it has to be waited
 * for, and neither throws nor rejects.
 */
export const exitTasks: Set<() => Promise<void> | undefined> = /* @__PURE__ */ new Set();
