import { type Channel, spawn } from "@crystal-ts/fiber";
import type { Target, Trigger } from "./trigger.js";

/**
 * Fires for each value of a channel, and once more when it is closed. It takes a value only when
 * the last has had its run and the engine is running, so senders feel the back-pressure.
 */
export class ChannelTrigger<T> implements Trigger {
  readonly nextRun = null;
  value: T | null = null;
  readonly #target: Target;
  readonly #channel: Channel<T>;
  /** Present while the engine runs. */
  #listening: AbortController | null = null;
  /** From the start of a receive to the end of its run. */
  #isBusy = false;
  #isClosed = false;

  constructor(target: Target, channel: Channel<T>) {
    this.#target = target;
    this.#channel = channel;
  }

  resume(): void {
    this.#listening = new AbortController();
    this.#listen();
  }

  pause(): void {
    this.#listening?.abort();
    this.#listening = null;
  }

  willRun(): void {}

  didRun(): void {
    this.#isBusy = false;
    if (this.#isClosed) this.#target.cancel();
    else this.#listen();
  }

  dispose(): void {
    this.pause();
  }

  #listen(): void {
    if (this.#isBusy || this.#listening === null) return;
    this.#isBusy = true;
    spawn(() => this.#receive());
  }

  async #receive(): Promise<void> {
    // The engine may stop and start again before an aborted receive gets to hear of it.
    while (this.#listening !== null) {
      const { signal } = this.#listening;
      try {
        const { done = false, value } = await this.#channel.next({ signal });
        this.#isClosed = done;
        this.value = value ?? null;
      } catch (error) {
        if (error === signal.reason) continue;
        this.#target.cancel();
        throw error;
      }
      // A channel that is always ready leaves the host timer no turn to do this.
      this.#target.alarms.ringDue();
      this.#target.fire();
      return;
    }
    this.#isBusy = false;
  }
}
