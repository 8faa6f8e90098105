import { ArgumentError, type IO, inspect, type PrettyPrint, Reference } from "@crystal-ts/core";
import { isPlainObject, writeOrReturn } from "@crystal-ts/core/internal";
import type { WaitOptions } from "../runtime/abort.js";
import { BLOCKED, STATE } from "../runtime/state.js";
import { type Finish, Waiter } from "../runtime/waiter.js";
import { perform } from "./choose.js";
import { SelectClause } from "./clause.js";
import { ClosedError } from "./closed-error.js";
import { iteratorResult, valueOrNull, valueOrThrow } from "./outcome.js";
import { CLOSED, Pipe } from "./pipe.js";
import { selectFrom } from "./select.js";

/** The type of the values that a channel carries. */
export type ValueOf<C> = C extends Channel<infer T> ? T : never;

/**
 * A queue between fibers. A send waits while the buffer is full, and a receive while it is empty.
 *
 * @crystal Channel
 * @example
 * const squares = new Channel<number>();
 * spawn(async () => {
 *   for (const n of [1, 2, 3]) await squares.send(n * n);
 *   squares.close();
 * });
 * await squares.receive(); // => 1
 * await squares.toA(); // => [4, 9]
 */
export class Channel<T = void> extends Reference implements AsyncIterableIterator<T, undefined> {
  static readonly crystalName: string = "Channel";
  /**
   * Raised by an operation on a closed channel.
   * @crystal Channel::ClosedError
   */
  static readonly ClosedError: typeof ClosedError = ClosedError;
  readonly #pipe: Pipe;
  /** Every send that does not wait returns this one promise. */
  #sent: Promise<this> | null = null;
  readonly #finishSend = (outcome: unknown): this => {
    valueOrThrow(outcome);
    return this;
  };

  /**
   * A channel that buffers up to `capacity` values. With none, each send waits for a receiver.
   * @crystal Channel.new
   */
  constructor(capacity?: number | { readonly capacity?: number | undefined }) {
    super();
    const size = (typeof capacity === "object" ? capacity?.capacity : capacity) ?? 0;
    if (!Number.isInteger(size) && size !== Number.POSITIVE_INFINITY) {
      throw new ArgumentError(`Channel capacity must be an integer, not ${inspect(size)}`);
    }
    this.#pipe = new Pipe(this, size);
  }

  /** @internal */
  get [STATE](): Pipe {
    return this.#pipe;
  }

  /**
   * Receives from whichever channel has a value first.
   * @crystal Channel.receive_first
   */
  static receiveFirst<Channels extends readonly Channel<unknown>[]>(
    ...channels: Channels
  ): Promise<ValueOf<Channels[number]>>;
  static receiveFirst<C extends Channel<unknown>>(
    channels: Iterable<C>,
    options?: WaitOptions,
  ): Promise<ValueOf<C>>;
  static async receiveFirst(...args: unknown[]): Promise<unknown> {
    const [channels, options] = channelsIn(args);
    const clauses = channels.map((channel) => channel.onReceive());
    return await selectFrom(clauses, options);
  }

  /**
   * Sends to whichever channel can take the value first.
   * @crystal Channel.send_first
   */
  static sendFirst<T>(value: NoInfer<T>, ...channels: Channel<T>[]): Promise<void>;
  static sendFirst<T>(
    value: NoInfer<T>,
    channels: Iterable<Channel<T>>,
    options?: WaitOptions,
  ): Promise<void>;
  static async sendFirst(value: unknown, ...args: unknown[]): Promise<void> {
    const [channels, options] = channelsIn(args);
    const clauses = channels.map((channel) => channel.onSend(value));
    await selectFrom(clauses, options);
  }

  /**
   * Hands `value` to a receiver or the buffer, and gives the channel. Raises `ClosedError` if the
   * channel is closed first.
   * @crystal Channel#send
   */
  send(value: T, options?: WaitOptions): Promise<this> {
    const pipe = this.#pipe;
    if (options?.signal?.aborted) return Promise.reject(options.signal.reason);
    if (pipe.id !== 0) {
      return perform({ kind: "send", target: pipe, value }, options?.signal).then(this.#finishSend);
    }
    const outcome = pipe.offer(value);
    if (outcome === BLOCKED) {
      return new Waiter(this.#finishSend).join(pipe.senders, value).park(options?.signal);
    }
    if (outcome === CLOSED) return Promise.reject(new ClosedError());
    this.#sent ??= Promise.resolve(this);
    return this.#sent;
  }

  /**
   * The next value. Raises `ClosedError` once the channel is closed and empty.
   * @crystal Channel#receive
   */
  receive(options?: WaitOptions): Promise<T> {
    return this.#receive(valueOrThrow<T>, options);
  }

  /**
   * The next value, or `null` once the channel is closed and empty.
   * @crystal Channel#receive?
   */
  receiveOrNull(options?: WaitOptions): Promise<T | null> {
    return this.#receive(valueOrNull<T>, options);
  }

  /**
   * The next value as an iterator's result, `done` once the channel is closed and empty.
   * @crystal Channel#next
   */
  next(options?: WaitOptions): Promise<IteratorResult<T, undefined>> {
    return this.#receive(iteratorResult<T>, options);
  }

  /**
   * The values until the channel is closed. Leaving a `for await` early does not close it.
   * @crystal Channel#each
   */
  each(options?: WaitOptions): AsyncIterableIterator<T, undefined>;
  each(block: (value: T) => unknown): Promise<void>;
  each(options: WaitOptions, block: (value: T) => unknown): Promise<void>;
  each(
    first?: WaitOptions | ((value: T) => unknown),
    block?: (value: T) => unknown,
  ): AsyncIterableIterator<T, undefined> | Promise<void> {
    if (typeof first === "function") return forEach(this, first);
    const values: AsyncIterableIterator<T, undefined> = {
      next: () => this.next(first),
      [Symbol.asyncIterator]: () => values,
    };
    return block ? forEach(values, block) : values;
  }

  /** @crystal Channel#each */
  [Symbol.asyncIterator](): this {
    return this;
  }

  /**
   * All the values until the channel is closed.
   * @crystal Channel#to_a
   */
  async toA(options?: WaitOptions): Promise<T[]> {
    const values: T[] = [];
    for await (const value of this.each(options)) values.push(value);
    return values;
  }

  /**
   * Refuses further sends and wakes every waiting fiber. Buffered values can still be received.
   * Gives `false` if it was closed already.
   * @crystal Channel#close
   */
  close(): boolean {
    return this.#pipe.close();
  }

  /**
   * Whether the channel was closed.
   * @crystal Channel#closed?
   */
  isClosed(): boolean {
    return this.#pipe.isClosed();
  }

  /**
   * The `select` clause for `receive`. Without a block it gives the value.
   * @crystal Channel#receive_select_action
   */
  onReceive(): SelectClause<T>;
  onReceive<R>(block: (value: T) => R): SelectClause<R>;
  onReceive(block?: (value: T) => unknown): SelectClause<unknown> {
    const handle = block ? (outcome: unknown) => block(valueOrThrow(outcome)) : valueOrThrow;
    return new SelectClause({ kind: "receive", target: this.#pipe }, handle);
  }

  /**
   * The `select` clause for `receiveOrNull`. Without a block it gives the value.
   * @crystal Channel#receive_select_action?
   */
  onReceiveOrNull(): SelectClause<T | null>;
  onReceiveOrNull<R>(block: (value: T | null) => R): SelectClause<R>;
  onReceiveOrNull(block?: (value: T | null) => unknown): SelectClause<unknown> {
    const handle = block ? (outcome: unknown) => block(valueOrNull(outcome)) : valueOrNull;
    return new SelectClause({ kind: "receive", target: this.#pipe }, handle);
  }

  /**
   * The `select` clause for `send`. Without a block it gives `null`.
   * @crystal Channel#send_select_action
   */
  onSend(value: T): SelectClause<null>;
  onSend<R>(value: T, block: () => R): SelectClause<R>;
  onSend(value: T, block?: () => unknown): SelectClause<unknown> {
    return new SelectClause({ kind: "send", target: this.#pipe, value }, (outcome) => {
      valueOrThrow(outcome);
      return block ? block() : null;
    });
  }

  /**
   * The class and address.
   * @crystal Channel#inspect
   */
  override inspect(): string;
  override inspect(io: IO): void;
  override inspect(io?: IO): string | undefined {
    return writeOrReturn(this.toString(), io);
  }

  /**
   * Adds `inspect()` to a printer.
   * @crystal Channel#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    pp.text(this.inspect());
  }

  #receive<R>(finish: Finish<R>, options: WaitOptions | undefined): Promise<R> {
    const pipe = this.#pipe;
    if (options?.signal?.aborted) return Promise.reject(options.signal.reason);
    if (pipe.home !== null) {
      const received = perform({ kind: "receive", target: pipe }, options?.signal);
      return received.then((outcome) => finish(outcome, 0));
    }
    const outcome = pipe.take();
    if (outcome === BLOCKED) return new Waiter(finish).join(pipe.receivers).park(options?.signal);
    try {
      return Promise.resolve(finish(outcome, 0));
    } catch (error) {
      return Promise.reject(error);
    }
  }
}

export declare namespace Channel {
  type ClosedError = InstanceType<typeof Channel.ClosedError>;
}

async function forEach<T>(values: AsyncIterable<T>, block: (value: T) => unknown): Promise<void> {
  for await (const value of values) await block(value);
}

/** Reads either channels one by one, or a collection of them and options. */
function channelsIn(args: unknown[]): [Channel<unknown>[], WaitOptions | undefined] {
  const options = isPlainObject(args.at(-1)) ? (args.pop() as WaitOptions) : undefined;
  const [first] = args;
  const channels = first === undefined || first instanceof Channel ? args : first;
  return [[...(channels as Iterable<Channel<unknown>>)], options];
}
