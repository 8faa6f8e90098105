/** What an isolated context is doing: computing, waiting, or nothing any more. */
export type IsolatedStatus = "running" | "event-loop" | "shutdown";
