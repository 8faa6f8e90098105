import { ArgumentError, inspect, Reference } from "@crystal-ts/core";
import { hasMethod } from "@crystal-ts/core/internal";
import { type Backend, closeAll } from "./backends/backend.js";
import { BroadcastBackend } from "./backends/broadcast.js";
import type { Logger } from "./logger.js";
import { Severity, type SeverityLike } from "./severity.js";
import { matchesPattern } from "./source.js";

/**
 * What the block of `Log.setup` receives.
 * @crystal Log::Configuration
 */
export interface Configuration {
  /**
   * Sends entries of `level` and above to `backend`, from the sources that match the pattern:
   * `"db"` is that source, `"db.*"` is it and all nested in it, and `"*"` is every source.
   * @crystal Log::Configuration#bind
   */
  bind(source: string, level: SeverityLike, backend: Backend): void;
}

interface Binding {
  readonly pattern: string;
  readonly level: Severity;
  readonly backend: Backend;
}

type Routes = Map<Backend, Severity>;

/** A broadcast that the builder made, and so may take apart, unlike one that was bound. */
class Fanout extends BroadcastBackend {
  static override readonly crystalName: string = BroadcastBackend.crystalName;
}

/**
 * The part of a builder that keeps bindings and applies them to its logs.
 * @crystal Log::Builder
 */
export abstract class Router<L extends Logger = Logger> extends Reference implements Configuration {
  #bindings: Binding[] = [];
  // Held weakly, so that sources made up at run time do not pile up.
  readonly #logs = new Map<string, WeakRef<L>>();
  readonly #logsWithOwnLevel = new Set<Logger>();
  readonly #collected = new FinalizationRegistry((source: string) => {
    if (this.#logs.get(source)?.deref() === undefined) this.#logs.delete(source);
  });

  /**
   * Whether a source matches a pattern.
   * @crystal Log::Builder.matches
   */
  static matches(source: string, pattern: string): boolean {
    return matchesPattern(source, pattern);
  }

  /**
   * The one log for a source.
   * @crystal Log::Builder#for
   */
  for(source: string): L {
    return this.#logs.get(source)?.deref() ?? this.#add(source);
  }

  /**
   * Adds a binding, for logs made earlier too. For one source and backend, the last level wins.
   * @crystal Log::Builder#bind
   */
  bind(source: string, level: SeverityLike, backend: Backend): void {
    const binding = checkBinding(source, level, backend);
    this.#bindings.push(binding);
    for (const log of this.#matching(source)) route(log, routesOf(log).set(backend, binding.level));
  }

  /**
   * Takes a binding back, or raises `ArgumentError` if there is none such.
   * @crystal Log::Builder#unbind
   */
  unbind(source: string, level: SeverityLike, backend: Backend): void {
    const severity = Severity.from(level);
    const index = this.#bindings.findLastIndex(
      (each) => each.pattern === source && each.level === severity && each.backend === backend,
    );
    if (index < 0)
      throw new ArgumentError(`Non-existing binding ${source}, ${severity}, ${backend}`);
    this.#bindings.splice(index, 1);
    for (const log of this.#matching(source)) {
      const routes = routesOf(log);
      const remaining = this.#boundRoutes(log.source).get(backend);
      if (remaining === undefined) routes.delete(backend);
      else routes.set(backend, remaining);
      route(log, routes);
    }
  }

  /**
   * Removes every binding.
   * @crystal Log::Builder#clear
   */
  clear(): void {
    this.#bindings = [];
    for (const log of this.#matching("*")) route(log, new Map());
  }

  /**
   * Closes every bound backend.
   * @crystal Log::Builder#close
   */
  close(): void | Promise<void> {
    return closeAll(new Set(this.#bindings.map((binding) => binding.backend)));
  }

  /** @internal Makes a log with no backend. */
  protected abstract create(source: string): L;

  #add(source: string): L {
    const log = this.create(source);
    log.onLevelChange = (changed) => this.#logsWithOwnLevel.add(changed);
    route(log, this.#boundRoutes(source));
    this.#logs.set(source, new WeakRef(log));
    this.#collected.register(log, source);
    return log;
  }

  #boundRoutes(source: string): Routes {
    const matching = this.#bindings.filter(({ pattern }) => matchesPattern(source, pattern));
    return new Map(matching.map(({ backend, level }) => [backend, level]));
  }

  *#matching(pattern: string): Generator<L> {
    for (const [source, reference] of this.#logs) {
      const log = matchesPattern(source, pattern) ? reference.deref() : undefined;
      if (log !== undefined) yield log;
    }
  }
}

export function checkBinding(pattern: string, level: SeverityLike, backend: Backend): Binding {
  if (typeof pattern !== "string") {
    throw new ArgumentError(`A source pattern must be a string, not ${inspect(pattern)}`);
  }
  if (!hasMethod(backend, "dispatch")) {
    throw new ArgumentError(
      `A log backend must extend Log.Backend, which ${inspect(backend)} does not`,
    );
  }
  return { pattern, level: Severity.from(level), backend };
}

function routesOf({ backend, initialLevel }: Logger): Routes {
  if (backend instanceof Fanout) return new Map(backend.backends);
  return new Map(backend === null ? [] : [[backend, initialLevel]]);
}

function route(log: Logger, routes: Routes): void {
  if (routes.size <= 1) {
    [log.backend, log.initialLevel] = [...routes][0] ?? [null, Severity.None];
    return;
  }
  const fanout = new Fanout();
  for (const [backend, level] of routes) fanout.append(backend, level);
  fanout.level = log.changedLevel;
  log.backend = fanout;
  log.initialLevel = fanout.minLevel;
}
