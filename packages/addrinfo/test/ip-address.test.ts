import fs from "node:fs";
import { isIP } from "node:net";
import os from "node:os";
import { Family, IPAddress, Socket } from "@crystal-ts/addrinfo";
import { buildString, prettyInspect } from "@crystal-ts/core";
import { URI } from "@crystal-ts/uri";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";

const ip = (address) => new IPAddress(address, 80);

afterEach(() => vi.restoreAllMocks());

test("the constants", () => {
  const { BROADCAST, BROADCAST6, LOOPBACK, LOOPBACK6, UNSPECIFIED, UNSPECIFIED6 } = IPAddress;
  expect([BROADCAST, LOOPBACK, UNSPECIFIED]).toEqual(["255.255.255.255", "127.0.0.1", "0.0.0.0"]);
  expect([BROADCAST6, LOOPBACK6, UNSPECIFIED6]).toEqual(["ff0X::1", "::1", "::"]);
});

describe("making one", () => {
  test("from text or a URI", () => {
    const expected = { family: Family.INET6, address: "::1", port: 80, zoneId: 0, size: 28 };
    for (const made of [
      ip("0::01"),
      IPAddress.parse("//[::1]:80"),
      IPAddress.parse(new URI("x", "::1", 80)),
    ]) {
      expect(made).toMatchObject(expected);
    }
  });

  test("from fields, separate or in a list", () => {
    const made = [
      IPAddress.v4(10, 0, 0, 7, { port: 80 }),
      IPAddress.v4(Uint8Array.of(10, 0, 0, 7), 80),
      IPAddress.v4MappedV6(10, 0, 0, 7, { port: 80 }),
      IPAddress.v4MappedV6([10, 0, 0, 7], 80),
      IPAddress.v6(0xfe80, 0, 0, 0, 0, 0, 0, 7, { port: 80, zoneId: 2 }),
      IPAddress.v6([0xfe80, 0, 0, 0, 0, 0, 0, 7], 80, 2),
    ];
    const expected = ["10.0.0.7", "::ffff:10.0.0.7", "fe80::7%2"];
    expect(made).toEqual(expected.flatMap((address) => [ip(address), ip(address)]));
  });

  test("a list of fields is copied", () => {
    const fields = [127, 0, 0, 1];
    const made = IPAddress.v4(fields, 80);
    fields[0] = 10;
    expect(made.isLoopback()).toBe(true);
  });

  test.each([
    ["Invalid IP address: localhost", () => ip("localhost")],
    ["Invalid IP address: undefined", () => ip(undefined)],
    ["Invalid port number: 1.5", () => new IPAddress("::1", 1.5)],
    ["Invalid IP address: missing port", () => IPAddress.parse("tcp://10.0.0.1")],
    ["Invalid IPv4 field: 256", () => IPAddress.v4(1, 2, 3, 256, { port: -1 })],
    ["Invalid IPv6 field: NaN", () => IPAddress.v6(Array(8).fill(Number.NaN), 80)],
    ["An IPv4 address has 4 fields, not 3", () => IPAddress.v4MappedV6([1, 2, 3], 80)],
  ])("%s", (message, make) => {
    expect(make).toThrow(new Socket.Error(message));
  });
});

test("checks and fields of text", () => {
  const texts = ["1.2.3.4", "1::8", "01.2.3.4"];
  expect(texts.map(IPAddress.isValid)).toEqual([true, true, false]);
  expect(texts.map(IPAddress.isValidV4)).toEqual([true, false, false]);
  expect(texts.map(IPAddress.isValidV6)).toEqual([false, true, false]);
  expect(texts.map(IPAddress.parseV4FieldsOrNull)).toEqual([[1, 2, 3, 4], null, null]);
  expect(texts.map(IPAddress.parseV6FieldsOrNull)).toEqual([null, [1, 0, 0, 0, 0, 0, 0, 8], null]);
  expect([-1, 0, 0.5, 65535, 65536].filter(IPAddress.isValidPort)).toEqual([0, 65535]);
});

test.each([
  ["isLoopback", ["127.9.9.9", "::1", "::ffff:127.0.0.1"], ["128.0.0.1", "::2", "::127.0.0.1"]],
  ["isUnspecified", ["0.0.0.0", "::"], ["0.0.0.1", "::ffff:0.0.0.0"]],
  [
    "isPrivate",
    ["10.1.1.1", "172.31.0.1", "192.168.0.1", "fd00::"],
    ["172.32.0.1", "::ffff:10.0.0.1"],
  ],
  ["isLinkLocal", ["169.254.1.1", "febf::1"], ["169.253.1.1", "fec0::1"]],
])("%s", (name, members, others) => {
  expect([...members, ...others].filter((address) => ip(address)[name]())).toEqual(members);
});

test("equality goes by address and port, and not by zone", () => {
  expect(ip("fe80::1%1").equals(ip("FE80:0::1%2"))).toBe(true);
  expect(ip("::1").equals(new IPAddress("::1", 81))).toBe(false);
  expect(ip("1.2.3.4").equals(ip("::ffff:1.2.3.4"))).toBe(false);
});

test("printing", () => {
  const zoned = ip("fe80::1%3");
  expect(buildString((io) => zoned.toString(io))).toBe("[fe80::1%3]:80");
  expect(buildString((io) => zoned.inspect(io))).toBe("Socket::IPAddress([fe80::1%3]:80)");
  expect(prettyInspect(zoned, 5)).toBe(zoned.inspect());
});

describe("zones", () => {
  test.runIf(process.platform === "linux")("Linux lists its loopback interface", () => {
    expect(ip("fe80::1%lo")).toMatchObject({ zoneId: 1, linkLocalInterface: "lo" });
  });

  test("elsewhere an interface is known by its link-local address", () => {
    vi.spyOn(fs, "readdirSync").mockImplementation(() => {
      throw new Error("ENOENT");
    });
    vi.spyOn(os, "networkInterfaces").mockReturnValue({
      en0: [{}, { scopeid: 0 }, { scopeid: 9 }],
    });
    expect(ip("fe80::1%en0")).toMatchObject({ zoneId: 9, linkLocalInterface: "en0" });
  });

  test("an interface that does not exist", () => {
    expect(() => ip("fe80::1%../net/lo")).toThrow("zone interface '../net/lo' not found");
    expect(() => ip("fe80::1%2147483647").linkLocalInterface).toThrow(
      "Failed to look up interface name for index 2147483647: No such device or address",
    );
  });

  test("only a link-local address with a zone has an interface", () => {
    const others = [ip("fe80::1"), ip("169.254.0.1"), IPAddress.v6(Array(8).fill(1), 80, 1)];
    expect(others.map((other) => other.linkLocalInterface)).toEqual([null, null, null]);
  });
});

describe("properties", () => {
  const check = (...args) => fc.assert(fc.property(...args), { seed: 1, numRuns: 500 });

  test("an IPv6 address prints as in a URL, and reads back", () => {
    const groups = fc.array(fc.constantFrom(0, 0, 1, 0xabc), { minLength: 8, maxLength: 8 });
    check(groups, (fields) => {
      const { address } = IPAddress.v6(fields, 0);
      const full = fields.map((group) => group.toString(16)).join(":");
      expect(`[${address}]`).toBe(new URL(`http://[${full}]`).hostname);
      expect(IPAddress.parseV6FieldsOrNull(address)).toEqual(fields);
    });
  });

  test("with no zone, text is valid just when Node says so", () => {
    const nearMisses = fc.string({ unit: fc.constantFrom("1:", "1:", ":", "f", "0.", "1.2.3.4") });
    check(fc.oneof(fc.ipV4(), fc.ipV4Extended(), fc.ipV6(), nearMisses), (text) => {
      expect(IPAddress.isValid(text)).toBe(isIP(text) !== 0);
    });
  });
});
