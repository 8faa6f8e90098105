import { type DeadlockError, SyncError } from "./errors.js";
import { Mutex as MutexClass } from "./mutex.js";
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
  readonly Mutex: typeof MutexClass;
  /** @crystal Sync::Type */
  readonly Type: typeof SyncType;
  /** @crystal Sync::Error */
  readonly Error: typeof SyncError;
} = { Mutex: MutexClass, Type: SyncType, Error: SyncError };

export declare namespace Sync {
  type Mutex = MutexClass;
  type Type = SyncType;
  type Error = SyncError;
  namespace Error {
    type Deadlock = DeadlockError;
  }
}
