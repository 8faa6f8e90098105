// Prints what one large input costs, in a process of its own so that the peak memory is its own.
import { feed, loadTarget } from "../fuzz/load.js";

export interface Cost {
  /** The best of three runs. */
  readonly ms: number;
  /** How far the first run raised the process's peak memory. */
  readonly mb: number;
  readonly raised: string | null;
}

const [name = "", inputName = "", size] = process.argv.slice(2);
const target = await loadTarget(name);
const input = target.large[inputName]?.(Number(size));

function run(): Cost {
  globalThis.gc?.();
  const [peak, start] = [process.resourceUsage().maxRSS, performance.now()];
  const raised = feed(target, input);
  return {
    ms: performance.now() - start,
    mb: (process.resourceUsage().maxRSS - peak) / 1024,
    raised,
  };
}

const first = run();
console.log(JSON.stringify({ ...first, ms: Math.min(first.ms, run().ms, run().ms) }));
