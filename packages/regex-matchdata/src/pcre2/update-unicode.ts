// The binary knows Unicode 12.1. Its character table is brought up to 14 in memory, so that both
// engines give Crystal's answer for the newer characters.
import { CHANGES } from "../unicode/tables.generated.js";

// A character's record is RECORDS[STAGE_2[STAGE_1[c / 128] * 128 + c % 128]].
const RECORDS = 14_128;
const STAGE_1 = 25_648;
const STAGE_2 = 43_056;
const RECORD_BYTES = 12;
const BLOCK = 128;
const BLOCK_BYTES = 2 * BLOCK;

type Change = [first: number, last: number, category: number, grapheme: number, otherCase: number];

/** Adds records and blocks from the address `free` on, since those in place are shared. */
export function updateUnicode(memory: ArrayBuffer, free: number): void {
  const [bytes, view] = [new Uint8Array(memory), new DataView(memory)];
  let top = free;
  const append = (table: number, size: number): number => {
    const index = Math.ceil((top - table) / size);
    top = table + (index + 1) * size;
    return index;
  };
  const ownBlock = (codePoint: number): number => {
    const entry = STAGE_1 + 2 * Math.floor(codePoint / BLOCK);
    const block = STAGE_2 + view.getUint16(entry, true) * BLOCK_BYTES;
    if (block >= free) return block;
    const index = append(STAGE_2, BLOCK_BYTES);
    view.setUint16(entry, index, true);
    bytes.copyWithin(STAGE_2 + index * BLOCK_BYTES, block, block + BLOCK_BYTES);
    return STAGE_2 + index * BLOCK_BYTES;
  };
  const slotOf = (codePoint: number): number => ownBlock(codePoint) + 2 * (codePoint % BLOCK);

  for (const row of CHANGES.split(" ")) {
    const [first, last, category, graphemeBreak, otherCase] = row.split(",").map(Number) as Change;
    const old = RECORDS + view.getUint16(slotOf(first), true) * RECORD_BYTES;
    const index = append(RECORDS, RECORD_BYTES);
    const record = RECORDS + index * RECORD_BYTES;
    bytes.copyWithin(record, old, old + RECORD_BYTES);
    bytes.set([category, graphemeBreak], record + 1);
    view.setInt32(record + 4, otherCase, true);
    for (let point = first; point <= last; point++) view.setUint16(slotOf(point), index, true);
  }
}
