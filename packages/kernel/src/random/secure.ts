import { RandomGenerator } from "./generator.js";

const BATCH_SIZE = 256;

/** Draws on the system's cryptographic generator. */
export class SecureRandom extends RandomGenerator {
  static readonly crystalName: string = "Random::Secure";
  readonly #words = new Uint32Array(BATCH_SIZE);
  #left = 0;

  nextU(): number {
    if (this.#left === 0) {
      crypto.getRandomValues(this.#words);
      this.#left = BATCH_SIZE;
    }
    return this.#words[--this.#left] as number;
  }
}
