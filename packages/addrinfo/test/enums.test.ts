import { Family, Protocol, Socket, Type } from "@crystal-ts/addrinfo";
import { expect, test } from "vitest";

test.each([
  ["Family", Family, { UNSPEC: 0, UNIX: 1, INET: 2, INET6: 10 }],
  ["Type", Type, { STREAM: 1, DGRAM: 2, RAW: 3, SEQPACKET: 5 }],
  ["Protocol", Protocol, { IP: 0, TCP: 6, UDP: 17, RAW: 255, ICMP: 1 }],
])("%s has Crystal's members, each with its predicate", (name, type, values) => {
  expect(Socket[name]).toBe(type);
  expect(type.names()).toEqual(Object.keys(values));
  for (const [member, value] of Object.entries(values)) {
    const predicate = `is${member[0]}${member.slice(1).toLowerCase()}`;
    expect(type[member]).toMatchObject({ value, symbol: member.toLowerCase() });
    expect(type[member].inspect()).toBe(`Socket::${name}::${member}`);
    expect(type.values().filter((each) => each[predicate]())).toEqual([type[member]]);
  }
});
