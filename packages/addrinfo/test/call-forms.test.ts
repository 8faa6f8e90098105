import { Addrinfo, Family, IPAddress } from "@crystal-ts/addrinfo";
import { expect, it } from "vitest";

it("takes a family by position, and the rest by name", async () => {
  const [found] = await Addrinfo.tcp("127.0.0.1", 80, Family.INET, { timeout: 30 });
  expect(found?.inspect()).toBe("Socket::Addrinfo(127.0.0.1:80, INET, STREAM, TCP)");
  expect(await Addrinfo.udp("::1", 53, "inet6", { timeout: 30 }, (each) => each.size)).toBe(28);
  await expect(Addrinfo.tcp("::1", 80, "inet", {})).rejects.toThrow(Addrinfo.Error);
  const signal = AbortSignal.abort(new Error("gone"));
  await expect(Addrinfo.tcp("::1", 80, "inet6", { signal })).rejects.toThrow("gone");
});

it("takes the port and zone by name after a list of fields", () => {
  const fields = [0xfe80, 0, 0, 0, 0, 0, 0, 1];
  expect(IPAddress.v4([10, 0, 0, 1], { port: 5 }).toString()).toBe("10.0.0.1:5");
  expect(IPAddress.v4MappedV6([10, 0, 0, 1], { port: 5 }).port).toBe(5);
  expect(IPAddress.v6(fields, 5, { zoneId: 2 })).toMatchObject({ port: 5, zoneId: 2 });
  expect(IPAddress.v6(fields, { port: 5, zoneId: 2 })).toMatchObject({ port: 5, zoneId: 2 });
});
