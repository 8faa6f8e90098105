/** What a `Heap` holds. It records its own position, so that removing it needs no search. */
export interface HeapItem {
  due: number;
  /** Breaks ties, lowest first. */
  readonly order: number;
  /** -1 outside a heap. */
  position: number;
}

function precedes(a: HeapItem, b: HeapItem): boolean {
  return a.due < b.due || (a.due === b.due && a.order < b.order);
}

/** A binary heap by `due`, in which adding and removing any item take logarithmic time. */
export class Heap<Item extends HeapItem> {
  readonly #items: Item[] = [];

  get first(): Item | undefined {
    return this.#items[0];
  }

  toArray(): Item[] {
    return [...this.#items];
  }

  add(item: Item): void {
    this.#settle(item, this.#items.push(item) - 1);
  }

  remove(item: Item): void {
    if (item.position < 0) return;
    const last = this.#items.pop() as Item;
    if (last !== item) this.#settle(last, item.position);
    item.position = -1;
  }

  /** Moves the hole at `start` up or down to where `item` belongs, and puts it there. */
  #settle(item: Item, start: number): void {
    const items = this.#items;
    let hole = start;
    while (hole > 0 && precedes(item, items[(hole - 1) >> 1] as Item)) {
      hole = this.#move((hole - 1) >> 1, hole);
    }
    for (let child = 2 * hole + 1; child < items.length; child = 2 * hole + 1) {
      const right = child + 1;
      if (right < items.length && precedes(items[right] as Item, items[child] as Item)) child++;
      if (!precedes(items[child] as Item, item)) break;
      hole = this.#move(child, hole);
    }
    items[hole] = item;
    item.position = hole;
  }

  #move(from: number, to: number): number {
    const item = this.#items[from] as Item;
    this.#items[to] = item;
    item.position = to;
    return from;
  }
}
