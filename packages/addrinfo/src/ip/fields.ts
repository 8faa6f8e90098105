// An address as numbers: four bytes for IPv4, or eight 16-bit groups for IPv6.

/** The four bytes of an IPv4 address. */
export type V4Fields = [number, number, number, number];

/** The eight 16-bit groups of an IPv6 address. */
export type V6Fields = [number, number, number, number, number, number, number, number];

const MAPPED_PREFIX = [0, 0, 0, 0, 0, 0xffff] as const;

/** Two IPv6 groups with the bits of an IPv4 address. */
export function toGroups([a, b, c, d]: Readonly<V4Fields>): [number, number] {
  return [(a << 8) | b, (c << 8) | d];
}

export function mapToV6(v4: Readonly<V4Fields>): V6Fields {
  return [...MAPPED_PREFIX, ...toGroups(v4)];
}

/** The IPv4 address inside one of the form `::ffff:a.b.c.d`. */
export function mappedV4(v6: Readonly<V6Fields>): V4Fields | null {
  if (MAPPED_PREFIX.some((group, index) => v6[index] !== group)) return null;
  return [v6[6] >> 8, v6[6] & 0xff, v6[7] >> 8, v6[7] & 0xff];
}

export type Fields = Readonly<V4Fields> | Readonly<V6Fields>;

export function isLoopback(fields: Fields): boolean {
  if (fields.length === 4) return fields[0] === 127;
  return (
    fields.every((group, index) => group === Number(index === 7)) || mappedV4(fields)?.[0] === 127
  );
}

export function isPrivate(fields: Fields): boolean {
  const [first, second] = fields;
  if (fields.length === 8) return (first & 0xfe00) === 0xfc00;
  return (
    first === 10 || (first === 172 && (second & 0xf0) === 16) || (first === 192 && second === 168)
  );
}

export function isLinkLocal(fields: Fields): boolean {
  const [first, second] = fields;
  return fields.length === 8 ? (first & 0xffc0) === 0xfe80 : first === 169 && second === 254;
}
