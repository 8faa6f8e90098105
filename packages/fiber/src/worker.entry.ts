// What a worker thread of `Isolated` or `Parallel` starts from.
import { workerData } from "node:worker_threads";
import { ExecutionContext } from "./contexts/execution-context.js";
import { serve } from "./threads/worker/serve.js";

serve(workerData, ExecutionContext);
