// How the values of the other crystal-ts packages cross threads. This one imports none of them.
import { namedEntries } from "@crystal-ts/core/internal";
import { packageExports } from "../jobs/library.js";
import type { Codec } from "./classes.js";

/** Reads a property, calling it if it is a method. */
function read(value: unknown, key: string, ...args: unknown[]): unknown {
  const member: unknown = Reflect.get(value as object, key);
  return typeof member === "function" ? member.apply(value, args) : member;
}

function construct(type: unknown, ...args: unknown[]): object {
  return new (type as new (...args: unknown[]) => object)(...args);
}

const CODECS: Readonly<Record<string, Codec<unknown, unknown[]>>> = {
  Char: {
    encode: (char) => [read(char, "ord")],
    decode: ([ord]) => read(packageExports("char"), "chr", ord),
  },
  NamedTuple: {
    encode: (tuple) => [Object.fromEntries(namedEntries(tuple) ?? [])],
    decode: ([fields]) => read(packageExports("namedtuple"), "namedTuple", fields),
  },
  Time: {
    encode: (time) => [read(time, "toUnixNs"), read(time, "location")],
    decode: ([moment, location]) =>
      read(read(packageExports("time").Time, "unixNs", moment), "in", location),
  },
  "Time::Location": {
    encode(location) {
      const isMadeUp = read(location, "isFixed") && !read(location, "isUtc");
      return [
        read(location, "name"),
        isMadeUp ? read(read(location, "lookup", 0), "offset") : null,
      ];
    },
    decode: ([name, offset]) =>
      read(packageExports("time").Location, offset === null ? "load" : "fixed", name, offset),
  },
  "Time::Span": {
    encode: (span) => [read(span, "toI"), read(span, "nanoseconds")],
    decode: ([seconds, nanoseconds]) =>
      construct(packageExports("time").Span, { seconds, nanoseconds }),
  },
  URI: {
    encode: (uri) => [{ ...(uri as object) }],
    decode: ([components]) => Object.assign(construct(packageExports("uri").URI), components),
  },
};

export function libraryCodec(crystalName: string): Codec<unknown, unknown> | undefined {
  return Object.hasOwn(CODECS, crystalName) ? CODECS[crystalName] : undefined;
}
