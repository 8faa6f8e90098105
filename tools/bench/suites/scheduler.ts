import { Runner, Scheduler, type Task } from "@crystal-ts/scheduler";
import { days, Time } from "@crystal-ts/time";
import { Cron } from "croner";
import type { Job } from "../harness.js";

// Each pass gives every task its first due time on a running scheduler, and then cancels them all
// in a scattered order. One operation is one task added and cancelled.
const TASKS = 100_000;
// A live croner task holds about 85 kB, so 100,000 of them do not fit in Node's heap. The
// comparison uses fewer.
const PEER_TASKS = 2000;
const ZONES = ["Europe/Berlin", "America/Sao_Paulo", "Asia/Tokyo", "America/New_York"];
const STRIDE = 7919;

const idle = (): void => {};
const scattered = (index: number, size: number): number => (index * STRIDE) % size;

const plans = Array.from({ length: TASKS }, (_, index) => {
  const secondOfDay = scattered(index, 86_400);
  const [hour, minute, second] = [
    Math.floor(secondOfDay / 3600),
    Math.floor(secondOfDay / 60) % 60,
    secondOfDay % 60,
  ];
  const unix = Math.floor(Date.now() / 1000) + 3600 + scattered(index, 2_000_003);
  return {
    fields: { hour, minute, second },
    at: `${hour}:${minute}:${second}`,
    pattern: `${second} ${minute} ${hour} * * *`,
    time: Time.unix(unix),
    date: new Date(unix * 1000),
    zone: ZONES[index % ZONES.length] as string,
  };
});

type Plan = (typeof plans)[number];

/** What both sides must agree on: when a sample of the tasks is due, and that none is left. */
interface Outcome {
  readonly dueInDay: number[];
  readonly cancelled: number;
}

interface Handles<Handle> {
  due(handle: Handle): number | undefined;
  /** Cancels, and says whether that took effect. */
  cancel(handle: Handle): boolean;
}

const OURS: Handles<Task> = {
  due: (task) => task.nextRun?.toUnixMs(),
  cancel(task) {
    task.cancel();
    return task.isCanceled();
  },
};

const CRONER: Handles<Cron> = {
  due: (cron) => cron.nextRun()?.getTime(),
  cancel(cron) {
    cron.stop();
    return cron.isStopped();
  },
};

function pass<Handle>(
  count: number,
  handles: Handles<Handle>,
  add: (plan: Plan) => Handle,
): Outcome {
  const all = plans.slice(0, count).map(add);
  // Within the day, because the two passes may fall on either side of a task's time.
  const dueInDay = all.slice(0, 20).map((handle) => Number(handles.due(handle)) % 86_400_000);
  let cancelled = 0;
  for (let index = 0; index < count; index++) {
    if (handles.cancel(all[scattered(index, count)] as Handle)) cancelled++;
  }
  return { dueInDay, cancelled };
}

/** A comparison at the size that croner can hold, and then crystal-ts alone at the full size. */
function jobsFor(kind: string, ours: (plan: Plan) => Task, peer: (plan: Plan) => Cron): Job[] {
  return [
    {
      name: `Add and cancel 2,000 ${kind}`,
      operations: PEER_TASKS,
      goal: 10,
      ours: () => pass(PEER_TASKS, OURS, ours),
      peers: { croner: () => pass(PEER_TASKS, CRONER, peer) },
    },
    {
      name: `Add and cancel 100,000 ${kind}`,
      operations: TASKS,
      ours: () => pass(TASKS, OURS, ours),
      peers: {},
    },
  ];
}

const runner = new Runner();
const marmot = new Scheduler();
marmot.every(days(365), idle);
void marmot.run();

export const jobs: Job[] = [
  ...jobsFor(
    "one-off tasks",
    ({ time }) => marmot.at(time, idle),
    ({ date }) => new Cron(date, idle),
  ),
  ...jobsFor(
    "daily tasks",
    ({ at }) => runner.every("day", at, idle),
    ({ pattern }) => new Cron(pattern, idle),
  ),
  ...jobsFor(
    "daily tasks in named zones",
    ({ fields, zone }) => marmot.every("day", { ...fields, location: zone }, idle),
    ({ pattern, zone }) => new Cron(pattern, { timezone: zone }, idle),
  ),
];
