import { nameArguments } from "./arguments.js";
import type { Backend } from "./backends/backend.js";
import { IOBackend } from "./backends/io.js";
import type { Builder } from "./log.js";
import { type Configuration, checkBinding, type Router } from "./router.js";
import { Severity, type SeverityLike } from "./severity.js";
import { isBlank, splitPatterns } from "./source.js";

/** Which builder to configure. */
export interface BuilderOptions {
  /** `Log.builder` by default. */
  readonly builder?: Builder | null | undefined;
}

/** The named arguments of `Log.setup`. */
export interface SetupOptions extends BuilderOptions {
  /** Patterns separated by commas. `"*"` by default. */
  readonly sources?: string | null | undefined;
  /** `"info"` by default. */
  readonly level?: SeverityLike | null | undefined;
  /** A new `Log.IOBackend` by default. */
  readonly backend?: Backend | null | undefined;
}

/** The named arguments of `Log.setupFromEnv`. */
export interface SetupFromEnvOptions extends BuilderOptions {
  /** The level when the variable is unset or blank. `"info"` by default. */
  readonly defaultLevel?: SeverityLike | null | undefined;
  /** Patterns separated by commas. `"*"` by default. */
  readonly defaultSources?: string | null | undefined;
  /** The variable's name. `"LOG_LEVEL"` by default. */
  readonly logLevelEnv?: string | null | undefined;
  /** A new `Log.IOBackend` by default. */
  readonly backend?: Backend | null | undefined;
}

export function setup(defaultBuilder: Router, args: readonly unknown[]): void {
  const named = nameArguments<(config: Configuration) => unknown>(args);
  const builder = named.builder ?? defaultBuilder;
  if (named.block !== undefined) {
    builder.clear();
    named.block(builder);
    return;
  }
  // Checked first, so that a bad argument leaves the earlier set-up in place.
  const { pattern, level, backend } = checkBinding(
    named.sources ?? "*",
    named.level ?? Severity.Info,
    named.backend ?? new IOBackend(),
  );
  builder.clear();
  for (const source of splitPatterns(pattern)) builder.bind(source, level, backend);
}

export function setupFromEnv(defaultBuilder: Router, options: SetupFromEnvOptions): void {
  const { builder, backend, defaultLevel, defaultSources: sources } = options;
  const name = process.env[options.logLevelEnv ?? "LOG_LEVEL"] ?? "";
  const level = isBlank(name) ? defaultLevel : Severity.parse(name);
  setup(defaultBuilder, [{ builder, sources, level, backend }]);
}
