interface CaseData {
  /** Evenly spaced code points that each map to the one `offset` away. */
  readonly runs: readonly (readonly [
    first: number,
    count: number,
    stride: number,
    offset: number,
  ])[];
  /** A code point, then the several that it maps to. */
  readonly expansions: readonly (readonly [ord: number, ...parts: number[]])[];
}

const PAGE_BITS = 8;
const PAGE_MASK = 0xff;

/** One case mapping, unpacked when first used. */
export class CaseTable {
  readonly #json: string;
  #offsets: (Int32Array | undefined)[] | undefined;
  #expansions: Map<number, readonly number[]> | undefined;

  constructor(json: string) {
    this.#json = json;
  }

  /** The one code point that `ord` maps to. */
  single(ord: number): number {
    this.#offsets ??= unpackOffsets(JSON.parse(this.#json));
    return ord + (this.#offsets[ord >> PAGE_BITS]?.[ord & PAGE_MASK] ?? 0);
  }

  /** The code points that `ord` maps to, if they are several. */
  expansion(ord: number): readonly number[] | undefined {
    this.#expansions ??= unpackExpansions(JSON.parse(this.#json));
    return this.#expansions.get(ord);
  }
}

function unpackExpansions({ expansions }: CaseData): Map<number, readonly number[]> {
  return new Map(expansions.map(([from, ...parts]) => [from, parts]));
}

function unpackOffsets({ runs }: CaseData): (Int32Array | undefined)[] {
  const pages = new Array<Int32Array | undefined>((0x10ffff >> PAGE_BITS) + 1);
  for (const [first, count, stride, offset] of runs) {
    for (let ord = first; ord < first + count * stride; ord += stride) {
      const page = pages[ord >> PAGE_BITS] ?? new Int32Array(PAGE_MASK + 1);
      page[ord & PAGE_MASK] = offset;
      pages[ord >> PAGE_BITS] = page;
    }
  }
  return pages;
}
