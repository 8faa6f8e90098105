import { setImmediate } from "node:timers";
import { type FileDescriptor, STDERR, STDOUT } from "@crystal-ts/core/stdio";
import { Fiber } from "../../fiber.js";
import { FiberExit } from "../../runtime/program.js";
import { enqueueTask } from "../../runtime/run-queue.js";
import { MAIN_STRAND } from "../../runtime/scope.js";
import { wiring } from "../../runtime/wiring.js";
import { loadJob } from "../jobs/module-job.js";
import type { Assignment, PacketForMain, Run, ToWorker, WorkerSetup } from "../protocol.js";
import { shareError } from "../values/share.js";
import { unpack } from "../values/unpack.js";
import { forMain, Uplink } from "./uplink.js";

/** Runs the jobs that the main thread sends, for the life of this worker. */
export function serve(setup: WorkerSetup): void {
  const { port } = setup;
  const uplink = new Uplink(setup);
  wiring.home = uplink;
  writeDirectly(process.stdout, STDOUT);
  writeDirectly(process.stderr, STDERR);

  // The port holds the thread open only between jobs, so that `beforeExit` tells when work is done.
  let heard = 0;
  port.on("message", (message: ToWorker) => {
    heard++;
    port.unref();
    if (message.kind === "run") run(uplink, message);
    else uplink.wake(message.wait, message.choice, message.answer);
  });
  process.on("beforeExit", () => {
    port.ref();
    uplink.tell({ kind: "quiet", heard });
  });
}

function run(uplink: Uplink, message: Run): void {
  const [{ name, job, context }] = unpack(uplink.receive(message.assignment)) as [Assignment];
  const args = uplink.receive(message.args);

  const start = async (): Promise<unknown> => {
    const body = await loadJob(job).finally(() =>
      setImmediate(() => uplink.tell({ kind: "ready" })),
    );
    // Unpacked only now, because the job's module may have registered their classes.
    return body(...(unpack(args) as unknown[]));
  };
  const supervise = async (): Promise<void> => {
    let error: PacketForMain | null = null;
    try {
      await start();
    } catch (thrown) {
      if (!(thrown instanceof FiberExit)) error = forMain(shareError(thrown));
    }
    // Behind what the job has queued, such as the writing of its log entries.
    enqueueTask(() => uplink.tell({ kind: "end", id: message.id, error }));
  };

  MAIN_STRAND.context = context;
  Fiber.startHere({ options: { name }, job: supervise, args: [], group: null }, context);
}

/** Node relays a worker's output through the main thread: late, and not at all after an exit. */
function writeDirectly(stream: NodeJS.WriteStream, file: FileDescriptor): void {
  stream._writev = (writes, done) => {
    for (const { chunk, encoding } of writes) file.write(Buffer.from(chunk, encoding));
    done();
  };
}
