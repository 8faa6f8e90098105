import {
  Channel,
  type ClosedError,
  type ExecutionContext,
  Fiber,
  Isolated,
  Mutex,
  moduleJob,
  otherwise,
  Parallel,
  type Sync,
  select,
  spawn,
  timeout,
} from "@crystal-ts/fiber";
import { expectTypeOf, test } from "vitest";

const [words, numbers] = [new Channel<string>(), new Channel<number>()];

test("channels and select keep their types", () => {
  expectTypeOf(words.receiveOrNull()).resolves.toEqualTypeOf<string | null>();
  expectTypeOf(Channel.receiveFirst(words, numbers)).resolves.toEqualTypeOf<string | number>();
  const choice = select(
    words.onReceive(),
    timeout(1, async () => 0),
    otherwise(),
  );
  expectTypeOf(choice).resolves.toEqualTypeOf<string | number | null>();
  expectTypeOf(new Mutex().synchronize(async () => 1)).resolves.toEqualTypeOf<number>();
  // @ts-expect-error: not a string
  words.send(1);
});

test("a job's parameters are those of its arguments", () => {
  new Isolated("job", (out) => expectTypeOf(out).toEqualTypeOf<Channel<string>>(), words);
  new Parallel("pool", 1).spawn({ name: "job" }, (n) => expectTypeOf(n).toBeNumber(), 1);
  const job = moduleJob<(count: number) => void>("node:process");
  spawn(job, 1);
  // @ts-expect-error: not a number
  new Isolated("job", job, "1");
  // @ts-expect-error: an argument is missing
  spawn(job);
});

test("the contexts are types under Fiber too", () => {
  const isolated: Fiber.ExecutionContext.Isolated = new Fiber.ExecutionContext.Isolated(
    "job",
    (n) => n,
    1,
  );
  expectTypeOf(isolated).toEqualTypeOf<Isolated>();
  expectTypeOf<Fiber.ExecutionContext>().toEqualTypeOf<ExecutionContext>();
  expectTypeOf<ExecutionContext.Parallel>().toEqualTypeOf<Parallel>();
  expectTypeOf<Channel.ClosedError>().toEqualTypeOf<ClosedError>();
  expectTypeOf<Sync.Mutex>().toEqualTypeOf<Mutex>();
});
