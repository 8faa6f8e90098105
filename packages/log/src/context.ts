import { ArgumentError, Struct } from "@crystal-ts/core";
import { FiberLocal } from "@crystal-ts/fiber/internal";
import { Metadata, type MetadataLike } from "./metadata/metadata.js";

const current = /* @__PURE__ */ new FiberLocal<Metadata>();

/**
 * The data that the current fiber adds to each entry. `Log.context` gives it.
 *
 * @crystal Log::Context
 * @example
 * const text = Log.withContext(() => {
 *   Log.context.set({ user: 7 });
 *   return Log.context.metadata.toString();
 * });
 * text; // => "user: 7"
 */
export class Context extends Struct {
  static readonly crystalName: string = "Log::Context";

  /**
   * The data, as of when this object was got or last used to change it.
   * @crystal Log::Context#metadata
   */
  readonly metadata: Metadata;

  /**
   * A context to assign to `Log.context`.
   * @crystal Log::Context.new
   */
  constructor(metadata: Metadata) {
    super();
    this.metadata = metadata;
  }

  /**
   * Adds keys to the current context, or gives them new values.
   * @crystal Log::Context#set
   */
  set(values: MetadataLike = {}): Metadata {
    return replace(this, currentMetadata().extend(values));
  }

  /**
   * Empties the current context.
   * @crystal Log::Context#clear
   */
  clear(): void {
    replace(this, Metadata.empty);
  }
}

function replace(context: { metadata: Metadata }, metadata: Metadata): Metadata {
  current.set(metadata);
  context.metadata = metadata;
  return metadata;
}

export function currentMetadata(): Metadata {
  return current.get() ?? Metadata.empty;
}

export function setContext(context: Context | Metadata): void {
  current.set(Metadata.build(context instanceof Context ? context.metadata : context));
}

export function withContext<T>(first: MetadataLike | (() => T), block?: () => T): T {
  if (typeof first === "function") return current.with(currentMetadata(), first as () => T);
  if (typeof block !== "function") throw new ArgumentError("Log.withContext needs a block");
  return current.with(currentMetadata().extend(first), block);
}
