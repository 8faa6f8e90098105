// Runs each NAME.ts here, a port of NAME.cr, as a real process. NAME.out is what Crystal printed,
// NAME.in the input, and NAME.status the exit status where that is not 0.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const HERE = import.meta.dirname;
const TIME_LIMIT = 100_000;

const names = readdirSync(HERE)
  .filter((file) => /^[^.]+\.ts$/.test(file))
  .map((file) => file.slice(0, -".ts".length));

function read(name, extension) {
  const file = join(HERE, `${name}.${extension}`);
  return existsSync(file) ? readFileSync(file) : null;
}

test("every recorded output has a port", () => {
  const recorded = readdirSync(HERE).flatMap((file) => file.match(/.+(?=\.out$)/) ?? []);
  expect(names).toEqual(recorded);
});

// Their output depends on real timers, so a stall of the machine changes it, in Crystal too.
const RACES_TIMERS = ["log_context", "select_timeout"];

for (const name of names) {
  test(`${name} prints what Crystal prints`, { retry: RACES_TIMERS.includes(name) ? 3 : 0 }, () => {
    const { stdout, stderr, status } = spawnSync(
      process.execPath,
      ["--import", "tsx", `${name}.ts`],
      { cwd: HERE, input: read(name, "in") ?? "", timeout: TIME_LIMIT },
    );
    expect({ stdout: String(stdout), status }, String(stderr)).toEqual({
      stdout: String(read(name, "out")),
      status: Number(read(name, "status") ?? 0),
    });
  });
}
