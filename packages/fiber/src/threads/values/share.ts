import type { State } from "../../runtime/state.js";
import { wiring } from "../../runtime/wiring.js";
import { pack, packLeniently } from "./pack.js";
import type { Packet } from "./packet.js";

let lastId = 0;

/** Packs a value, and makes the channels and the like in it usable from any thread. */
export function share(value: unknown): Packet {
  const packet = pack(value);
  if (packet.shared.length > 0) publish(packet.shared);
  return packet;
}

/** The same for an exception, which it never refuses. */
export function shareError(error: unknown): Packet {
  try {
    const packet = packLeniently(error);
    publish(packet.shared);
    return packet;
  } catch (obstacle) {
    return packLeniently(obstacle);
  }
}

/** Changes nothing unless all that the objects hold, or have been offered, can cross too. */
export function publish(states: readonly State[]): void {
  const fresh = new Set(states.filter(({ id }) => id === 0));
  for (const state of fresh) {
    const offered = state.lists.flatMap((list) => Array.from(list, ({ payload }) => payload));
    for (const inner of pack([state.snapshot(), offered]).shared) {
      if (inner.id === 0) fresh.add(inner);
    }
  }
  if (wiring.home === undefined) for (const state of fresh) state.id = ++lastId;
  else if (fresh.size > 0) wiring.home.adopt([...fresh]);
}
