import { buildString, bytesize, decodeUtf8, encodeUtf8, IO } from "@crystal-ts/core";
import fc from "fast-check";
import { expect, test } from "vitest";

const edgeByte = fc.constantFrom(
  0x41,
  0x80,
  0x8f,
  0x90,
  0x9f,
  0xa0,
  0xbb,
  0xbf,
  0xc1,
  0xc2,
  0xe0,
  0xed,
  0xef,
  0xf0,
  0xf4,
  0xf5,
);

test("any bytes survive decoding and encoding", () => {
  const survives = fc.property(fc.array(edgeByte), (bytes) => {
    const text = decodeUtf8(Uint8Array.from(bytes));
    expect([[...encodeUtf8(text)], bytesize(text)]).toEqual([bytes, bytes.length]);
  });
  fc.assert(survives, { seed: 1, numRuns: 3000 });
});

test("a character written in two parts reads back whole", () => {
  const text = buildString((io) => {
    for (const byte of encodeUtf8("é")) io.write(Uint8Array.of(byte));
  });
  expect(text).toBe("é");
});

test("a memory IO counts bytes and can be emptied", () => {
  const io = new IO.Memory().print("é", 1);
  io.puts();
  io.puts("x\n");
  expect([io.size, io.toSlice().length, io.toString()]).toEqual([6, 6, "é1\nx\n"]);
  io.clear();
  expect(io.isEmpty()).toBe(true);
});
