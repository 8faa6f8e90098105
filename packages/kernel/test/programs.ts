import * as kernel from "@crystal-ts/kernel";
import * as runner from "../../../test/run-program.js";

export { file, printing, scratch } from "../../../test/run-program.js";

const IMPORTS = `import { ${Object.keys(kernel).join(", ")} } from "@crystal-ts/kernel";
import { Channel, Fiber, sleep, spawn } from "@crystal-ts/fiber";
import { isMainThread, Worker } from "node:worker_threads";
`;

export const start = (source, options) => runner.start(IMPORTS + source, options);
export const run = (source, options) => runner.run(IMPORTS + source, options);

/** `body` as the main fiber of a program. */
export const inMain = (body) => `await main(async () => { ${body} });`;
