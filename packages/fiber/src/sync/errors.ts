import { Exception } from "@crystal-ts/core";

/**
 * A lock was misused.
 * @crystal Sync::Error
 */
export class SyncError extends Exception {
  static override readonly crystalName: string = "Sync::Error";

  /**
   * Raised for a lock that could never be granted.
   * @crystal Sync::Error::Deadlock
   */
  static get Deadlock(): typeof DeadlockError {
    return DeadlockError;
  }
}

/**
 * A fiber tried to take a lock that it holds.
 * @crystal Sync::Error::Deadlock
 */
export class DeadlockError extends SyncError {
  static override readonly crystalName: string = "Sync::Error::Deadlock";
}
