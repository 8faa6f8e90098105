// What a worker thread of `Isolated` or `Parallel` starts from.
import { workerData } from "node:worker_threads";
import { ExecutionContext } from "./contexts/execution-context.js";
import { MAIN_STRAND } from "./runtime/scope.js";
import { serve } from "./threads/worker/serve.js";

// Using the contexts is what wires them into this thread.
MAIN_STRAND.context = ExecutionContext.default;
serve(workerData);
