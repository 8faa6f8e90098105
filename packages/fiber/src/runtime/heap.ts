/** A priority queue that gives the earliest deadline first. */
export class Heap<T extends { readonly deadline: number }> {
  readonly #items: T[] = [];

  get first(): T | undefined {
    return this.#items[0];
  }

  push(item: T): void {
    const items = this.#items;
    let index = items.length;
    while (index > 0) {
      const parent = items[(index - 1) >> 1] as T;
      if (parent.deadline <= item.deadline) break;
      items[index] = parent;
      index = (index - 1) >> 1;
    }
    items[index] = item;
  }

  dropFirst(): void {
    const items = this.#items;
    const item = items.pop();
    if (item === undefined || items.length === 0) return;
    let index = 0;
    for (let child = 1; child < items.length; child = index * 2 + 1) {
      const [left, right] = [items[child] as T, items[child + 1]];
      const earlier = right !== undefined && right.deadline < left.deadline ? right : left;
      if (item.deadline <= earlier.deadline) break;
      items[index] = earlier;
      index = earlier === left ? child : child + 1;
    }
    items[index] = item;
  }
}
