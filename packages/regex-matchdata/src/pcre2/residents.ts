interface Resident {
  readonly bytes: number;
}

/** What is kept in the WebAssembly heap, where nothing is collected. The least recent leaves. */
export class Residents<T extends Resident> {
  readonly #entries = new Map<number, T>();
  #bytes = 0;
  #newestId = -1;

  constructor(
    private readonly maxCount: number,
    private readonly maxBytes: number,
    private readonly release: (resident: T) => void,
  ) {}

  get(id: number): T | undefined {
    const resident = this.#entries.get(id);
    if (resident !== undefined && id !== this.#newestId) {
      this.#entries.delete(id);
      this.#entries.set(id, resident);
      this.#newestId = id;
    }
    return resident;
  }

  makeRoom(bytes: number): void {
    for (const [id, resident] of this.#entries) {
      if (this.#entries.size < this.maxCount && this.#bytes + bytes <= this.maxBytes) return;
      this.#entries.delete(id);
      this.#bytes -= resident.bytes;
      this.release(resident);
    }
  }

  add(id: number, resident: T): T {
    this.makeRoom(resident.bytes);
    this.#entries.set(id, resident);
    this.#bytes += resident.bytes;
    this.#newestId = id;
    return resident;
  }
}
