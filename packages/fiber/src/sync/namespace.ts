import { type DeadlockError, SyncError } from "./errors.js";
import { Mutex } from "./mutex.js";
import { SyncType } from "./type.js";

/**
 * The classes under Crystal's `Sync`.
 *
 * @crystal Sync
 * @example
 * new Sync.Mutex(Sync.Type.Reentrant).unlock(); // raises Sync::Error: Can't unlock Sync::Mutex that isn't locked
 */
export const Sync: {
  /** @crystal Sync::Mutex */
  readonly Mutex: typeof Mutex;
  /** @crystal Sync::Type */
  readonly Type: typeof SyncType;
  /** @crystal Sync::Error */
  readonly Error: typeof SyncError;
} = { Mutex, Type: SyncType, Error: SyncError };

export declare namespace Sync {
  type Mutex = InstanceType<typeof Sync.Mutex>;
  type Type = SyncType;
  type Error = SyncError;
  namespace Error {
    type Deadlock = DeadlockError;
  }
}
