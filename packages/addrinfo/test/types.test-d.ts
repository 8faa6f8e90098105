import { Addrinfo, IPAddress, Socket } from "@crystal-ts/addrinfo";
import { expectTypeOf, test } from "vitest";

test("a block's errors are not among its results", () => {
  const port = () => Addrinfo.tcp("::1", 80, async ({ size }) => (size ? 80 : new Socket.Error()));
  expectTypeOf(port).returns.resolves.toEqualTypeOf<80>();
  expectTypeOf(() => Addrinfo.udp("::1", 53, "inet6")).returns.resolves.toEqualTypeOf<Addrinfo[]>();
});

test("resolve needs a type, and symbols are checked", () => {
  // @ts-expect-error: no type
  Addrinfo.resolve("::1", 80, { family: "inet6" });
  // @ts-expect-error: a protocol, not a type
  Addrinfo.resolve("::1", 80, { type: "tcp" });
  // @ts-expect-error: a type, not a family
  Addrinfo.tcp("::1", 80, { family: Socket.Type.RAW });
});

test("fields are counted, and an address cannot change", () => {
  // @ts-expect-error: three fields
  IPAddress.v4(10, 0, 0, { port: 80 });
  // @ts-expect-error: read-only
  new IPAddress("::1", 80).port = 81;
});

test("names under Socket are types too", () => {
  const ip: Socket.IPAddress = new IPAddress("::1", 80);
  // @ts-expect-error: an address is not an Addrinfo
  ip satisfies Socket.Addrinfo;
  // @ts-expect-error: a family is not a type
  ip.family satisfies Socket.Type;
  expectTypeOf<Socket.Addrinfo.Error>().toEqualTypeOf<Addrinfo.Error>();
});
