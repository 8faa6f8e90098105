import type { Zone } from "./zone.js";

/** Says which zone a location is in at each instant. */
export interface Rules {
  /** The same for rules that are the same. */
  readonly identity: string;
  readonly isFixed: boolean;
  zoneAt(unixSeconds: number): Zone;
}

export class FixedRules implements Rules {
  readonly isFixed: boolean = true;
  readonly #zone: Zone;

  constructor(
    zone: Zone,
    readonly identity: string = zone.inspect(),
  ) {
    this.#zone = zone;
  }

  zoneAt(): Zone {
    return this.#zone;
  }
}
