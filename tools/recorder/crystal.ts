import { spawnSync } from "node:child_process";

const VERSION = "1.21";

/** The installed compiler, `$CRYSTAL` or `crystal`, or why it cannot be used. */
export function findCrystal(): { command: string } | { problem: string } {
  const command = process.env.CRYSTAL ?? "crystal";
  const { stdout } = spawnSync(command, ["--version"], { encoding: "utf8" });
  const found = stdout?.match(/^Crystal (\S+)/m)?.[1];
  if (found?.startsWith(`${VERSION}.`)) return { command };
  const cause = found === undefined ? "did not run" : `is Crystal ${found}`;
  return {
    problem: `Crystal ${VERSION} is required, but "${command}" ${cause}. Set CRYSTAL to its path.`,
  };
}

export function requireCrystal(): string {
  const crystal = findCrystal();
  if ("command" in crystal) return crystal.command;
  console.error(crystal.problem);
  process.exit(2);
}
