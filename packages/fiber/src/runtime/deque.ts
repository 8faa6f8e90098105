/** A first-in, first-out ring that grows as needed. */
export class Deque<T> {
  size = 0;
  /** Its length is a power of two, or zero. */
  #items: (T | undefined)[] = [];
  #head = 0;

  push(item: T): void {
    if (this.size === this.#items.length) this.#grow();
    this.#items[(this.#head + this.size++) & (this.#items.length - 1)] = item;
  }

  /** The caller checks `size` first. */
  shift(): T {
    const item = this.#items[this.#head] as T;
    this.#items[this.#head] = undefined;
    this.#head = (this.#head + 1) & (this.#items.length - 1);
    this.size--;
    return item;
  }

  toArray(): T[] {
    const mask = this.#items.length - 1;
    return Array.from({ length: this.size }, (_, n) => this.#items[(this.#head + n) & mask] as T);
  }

  #grow(): void {
    const items: (T | undefined)[] = this.toArray();
    const length = Math.max(4, this.size * 2);
    while (items.length < length) items.push(undefined);
    this.#items = items;
    this.#head = 0;
  }
}
