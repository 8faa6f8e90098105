import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

// pnpm passes its own settings down as variables, which a user's plain npm would not have.
const PNPM_VARIABLE =
  /^(npm_(package|lifecycle)_|npm_config_(verify|recursive|user_agent|frozen)|NODE_PATH$)/i;
const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !PNPM_VARIABLE.test(name))),
  PATH: process.env.PATH?.replace(/[^:]*node_modules\/\.bin:/g, ""),
  npm_config_offline: "true",
  npm_config_update_notifier: "false",
};

/** What a user of `spec` and of the types has installed too. */
export const USER_TOOLS: readonly string[] = ["vitest@^4.1.0", "@types/node@20"];

/** Runs a command and returns its standard output, or throws with all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  if (status !== 0)
    throw new Error(`${command} ${args.join(" ")}\n${stdout}${stderr}`, { cause: error });
  return stdout;
}

/** A folder outside the workspace, so that nothing in it resolves to the checkout. */
export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), "crystal-ts-"));
}

/** A new project under `parent` with `sources` installed by plain npm. */
export function install(parent: string, ...sources: string[]): string {
  const project = mkdtempSync(join(parent, "project-"));
  writeFileSync(join(project, "package.json"), '{ "private": true }');
  run(project, "npm", "install", "--no-audit", "--no-fund", ...sources);
  return project;
}

/** Packs the package in `folder` as `pnpm publish` would, and returns the tarball's path. */
export function pack(folder: string, destination: string): string {
  const flags = ["--config.ignore-scripts=true", "--pack-destination", destination];
  // The pnpm that started the tests, which need not be installed anywhere.
  const pnpm = process.env.npm_execpath ?? "pnpm";
  return run(folder, pnpm, "pack", ...flags)
    .trim()
    .split("\n")
    .at(-1) as string;
}
