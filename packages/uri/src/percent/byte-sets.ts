/** Says whether an ASCII byte belongs to a set. */
export type BytePredicate = (byte: number) => boolean;

/** A set of ASCII bytes: 1 at the index of each member. */
export type ByteSet = Uint8Array;

function byteSet(member: RegExp): ByteSet {
  return new Uint8Array(0x80).map((_, byte) => Number(member.test(String.fromCharCode(byte))));
}

export const UNRESERVED: ByteSet = /* @__PURE__ */ byteSet(/[\w.~-]/);
export const RESERVED: ByteSet = /* @__PURE__ */ byteSet(/[!$&'()*+,;=:/?#[\]@]/);
export const PATH_BYTES: ByteSet = /* @__PURE__ */ byteSet(/[\w.~/-]/);
export const HOST_BYTES: ByteSet = /* @__PURE__ */ byteSet(/[\w.~!$&'()*+,;=:[\]-]/);
export const SCHEME_BYTES: ByteSet = /* @__PURE__ */ byteSet(/[A-Za-z\d+.-]/);

export function has(set: ByteSet, code: number): boolean {
  return code < 0x80 && set[code] === 1;
}

export function isReserved(byte: number): boolean {
  return has(RESERVED, byte);
}

export function isUnreserved(byte: number): boolean {
  return has(UNRESERVED, byte);
}
