import { Enum } from "@crystal-ts/core";

/**
 * What a mutex checks about the fibers that use it.
 * @crystal Sync::Type
 */
export class SyncType extends Enum<"unchecked" | "checked" | "reentrant"> {
  static readonly crystalName: string = "Sync::Type";
  /**
   * Nothing: any fiber may unlock, and locking twice waits forever.
   * @crystal Sync::Type::Unchecked
   */
  static readonly Unchecked: SyncType = /* @__PURE__ */ new SyncType("Unchecked", 0);
  /**
   * Only the holder may unlock, and locking twice raises.
   * @crystal Sync::Type::Checked
   */
  static readonly Checked: SyncType = /* @__PURE__ */ new SyncType("Checked", 1);
  /**
   * Only the holder may unlock, as many times as it locked.
   * @crystal Sync::Type::Reentrant
   */
  static readonly Reentrant: SyncType = /* @__PURE__ */ new SyncType("Reentrant", 2);

  /**
   * Whether this is `Unchecked`.
   * @crystal Sync::Type#unchecked?
   */
  isUnchecked(): boolean {
    return this === SyncType.Unchecked;
  }

  /**
   * Whether this is `Checked`.
   * @crystal Sync::Type#checked?
   */
  isChecked(): boolean {
    return this === SyncType.Checked;
  }

  /**
   * Whether this is `Reentrant`.
   * @crystal Sync::Type#reentrant?
   */
  isReentrant(): boolean {
    return this === SyncType.Reentrant;
  }
}
