import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { encodeUtf8, float, inspect, Range } from "@crystal-ts/core";
import {
  ArgumentFiles,
  type Input,
  lastStatus,
  Process,
  Random,
  sh,
  system,
} from "@crystal-ts/kernel";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

/** A method's Crystal name and its arguments. */
type Step = [name: string, ...args: never[]];

type Calls<Receiver> = Record<string, (receiver: Receiver, ...args: never[]) => unknown>;

const number = (json: Tagged): number => value(json) as number;

/** A float that happens to be whole must still print as one. */
const like = (bound: Tagged, drawn: number): unknown =>
  typeof bound === "object" && bound !== null && "float" in bound ? float(drawn) : drawn;

const DRAWS: Calls<Random> = {
  rand: (random, max: Tagged) => like(max, random.rand(number(max))),
  range: (random, low: Tagged, high: Tagged, exclusive: boolean) =>
    like(low, random.rand(new Range(number(low), number(high), { exclusive }))),
  next_u: (random) => random.nextU(),
  next_int: (random) => random.nextInt(),
  next_bool: (random) => random.nextBool(),
  next_float: (random) => random.nextFloat(),
  random_bytes: (random, size: number) => random.randomBytes(size),
  hex: (random, size: number) => random.hex(size),
  base64: (random, size: number) => random.base64(size),
  urlsafe_base64: (random, size: number, padding: boolean) =>
    random.urlsafeBase64(size, { padding }),
  split: (random) => random.split().nextU(),
  jump(random, delta: number) {
    random.jump(delta);
    return random.nextU();
  },
};

const READS: Calls<Input> = {
  gets: (io, delimiter: string | null, limit: number | null, chomp: boolean | null) =>
    io.gets({ delimiter, limit, chomp }),
  read_line: (io) => io.readLine(),
  async each_line(io) {
    const lines = [];
    for await (const line of io.eachLine()) lines.push(line);
    return lines;
  },
  gets_to_end: (io) => io.getsToEnd(),
  getb_to_end: async (io) => [...(await io.getbToEnd())],
  read_string: (io, size: number) => io.readString(size),
  read_byte: (io) => io.readByte(),
  read_char: (io) => io.readChar(),
};

async function readAll(argv: string[], steps: Step[]): Promise<unknown[]> {
  const argf = new ArgumentFiles(argv);
  const answers = [];
  for (const [name, ...args] of steps) {
    const answer = await Promise.resolve(READS[name]?.(argf, ...args)).catch((error: Error) => ({
      raises: [error.name, error.message],
    }));
    answers.push([answer, argv.length]);
  }
  // Reading to the end closes the last file.
  await argf.getbToEnd();
  return answers;
}

export const ops = {
  random(seed: number, maxima: (number | null)[]) {
    const random = new Random(seed);
    return maxima.map((max) => random.rand(max));
  },
  "random.steps"(seed: Tagged, sequence: Tagged, steps: Step[]) {
    const random = new Random(number(seed), number(sequence));
    return steps.map(([name, ...args]) => attempt(() => inspect(DRAWS[name]?.(random, ...args))));
  },
  async argf(contents: Tagged[], steps: Step[]) {
    const folder = mkdtempSync(join(tmpdir(), "argf-"));
    try {
      const paths = contents.map((content, index) => {
        const path = join(folder, String(index));
        writeFileSync(path, encodeUtf8(value(content) as string));
        return path;
      });
      return await readAll(paths, steps);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  "argf.open": (path: string) => new ArgumentFiles([path]).gets(),
  status(packed: number) {
    const status = new Process.Status(packed);
    const reason = status.exitReason;
    return {
      texts: [
        `${status}`,
        status.inspect(),
        status.description,
        reason.inspect(),
        reason.description,
      ],
      code: [attempt(() => status.exitCode), status.exitCodeOrNull, status.exitStatus],
      signal: [status.exitSignal.inspect(), status.exitSignalOrNull?.toString() ?? null],
      answers: [
        status.isSuccess(),
        status.isNormalExit(),
        status.isAbnormalExit(),
        status.isSignalExit(),
      ],
    };
  },
  sh: async (command: string) => [await sh(command), lastStatus().inspect()],
  system: async (command: string, args: string[] | null) => [
    await system(command, args),
    lastStatus().inspect(),
  ],
  quote: (words: string[]) => Process.quote(words),
};
