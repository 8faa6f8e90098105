import { Addrinfo, Family, IPAddress, Protocol, Socket, Type } from "@crystal-ts/addrinfo";
import { ArgumentError, buildString, equals, IO, prettyInspect } from "@crystal-ts/core";
import { describe, expect, test, vi } from "vitest";
import { fakeResolver } from "./resolver.js";

const resolver = fakeResolver();
const texts = (found) => found.map(({ ipAddress }) => ipAddress.toString());

describe("addresses", () => {
  test("localhost, from the system's own resolver", async () => {
    resolver.lookup.mockRestore();
    expect(texts(await Addrinfo.tcp("localhost", 80, "inet"))).toContain("127.0.0.1:80");
  });

  test("come in the resolver's order", async () => {
    resolver.answers("2001:db8::2", "192.0.2.9", "2001:db8::1");
    const found = await Addrinfo.udp("db.example", 53);
    expect(texts(found)).toEqual(["[2001:db8::2]:53", "192.0.2.9:53", "[2001:db8::1]:53"]);
    expect(resolver.lookup.mock.calls[0][1]).toEqual({ all: true, family: 0, order: "verbatim" });
  });

  test("an international name is punycoded", async () => {
    resolver.answers("192.0.2.9");
    await Addrinfo.tcp("bücher.example", 80);
    expect(resolver.lookup.mock.calls[0][0]).toBe("xn--bcher-kva.example");
  });

  test("the family is given by name, by position or as a symbol", async () => {
    resolver.answers("2001:db8::1");
    for (const family of [{ family: Family.INET6 }, Family.INET6, "inet6"]) {
      await Addrinfo.tcp("db.example", 80, family);
    }
    expect(resolver.lookup.mock.calls.map(([, { family }]) => family)).toEqual([6, 6, 6]);
  });

  test("a numeric host needs no resolver", async () => {
    expect(texts(await Addrinfo.tcp("fe80::1%3", null))).toEqual(["[fe80::1%3]:0"]);
    expect(texts(await Addrinfo.tcp("::ffff:127.0.0.1", "80", "inet"))).toEqual(["127.0.0.1:80"]);
    expect(resolver.lookup).not.toHaveBeenCalled();
  });

  test("an Addrinfo describes the socket to open", async () => {
    const [found] = await Socket.Addrinfo.resolve("::1", 443, { type: Socket.Type.STREAM });
    expect(found).toMatchObject({
      ipAddress: new IPAddress("::1", 443),
      family: Family.INET6,
      type: Type.STREAM,
      protocol: Protocol.TCP,
      size: 28,
    });
    const printed = [`${found}`, prettyInspect(found), buildString((io) => found.inspect(io))];
    expect(printed).toEqual(Array(3).fill("Socket::Addrinfo([::1]:443, INET6, STREAM, TCP)"));
    expect(equals([found], await Addrinfo.tcp("::1", 443))).toBe(true);
    expect(equals([found], await Addrinfo.udp("::1", 443))).toBe(false);
  });
});

describe("failures", () => {
  async function expectFailure(lookup, osError, message) {
    const error = await lookup.catch((raised) => raised);
    expect(error).toBeInstanceOf(Addrinfo.Error);
    expect(error).toBeInstanceOf(Socket.Error);
    expect(error).toMatchObject({ name: "Socket::Addrinfo::Error", osError, message });
  }

  test.each([
    ["ENOTFOUND", -3008, "EAI_NONAME", "No address found"],
    ["EINVAL", -22, "EAI_NONAME", "No address found"],
    ["ENOTFOUND", -3007, "EAI_NODATA", "No address associated with hostname"],
    ["EAI_AGAIN", -3001, "EAI_AGAIN", "Temporary failure in name resolution"],
    ["EMFILE", -24, "EMFILE", "Too many open files"],
  ])("Node's %s (%d) is %s", (code, errno, osError, reason) => {
    resolver.fails({ code, errno });
    const message = `Hostname lookup for xn--9ca.example failed: ${reason}`;
    return expectFailure(Addrinfo.tcp("é.example", 80), osError, message);
  });

  test.each(["", "localhost\0.example"])("%j is never asked for", async (host) => {
    const message = `Hostname lookup for ${host} failed: No address found`;
    await expectFailure(Addrinfo.tcp(host, 80), "EAI_NONAME", message);
    expect(resolver.lookup).not.toHaveBeenCalled();
  });

  test.each([-1, 65536, "65616", 1.5, Number.NaN, "no-such-service"])(
    "the service %s",
    async (service) => {
      const reason = `The requested service ${service} is not available for the requested socket type DGRAM`;
      const message = `Hostname lookup for db.example failed: ${reason}`;
      await expectFailure(Addrinfo.udp("db.example", service), "EAI_SERVICE", message);
      expect(resolver.lookup).not.toHaveBeenCalled();
    },
  );

  test.each([
    ["::1", "inet"],
    ["127.0.0.1", "inet6"],
  ])("%s is not of the family %s", (host, family) => {
    const message = `Hostname lookup for ${host} failed: Address family for hostname not supported`;
    return expectFailure(Addrinfo.tcp(host, 80, { family }), "EAI_ADDRFAMILY", message);
  });

  test("a protocol that does not suit the type", () => {
    const reason = "The requested socket type STREAM protocol UDP is not supported";
    const lookup = Addrinfo.resolve("::1", 80, { type: "stream", protocol: "udp" });
    return expectFailure(lookup, "EAI_SOCKTYPE", `Hostname lookup for ::1 failed: ${reason}`);
  });

  test("what Crystal would not compile is rejected", async () => {
    await expect(Addrinfo.resolve("::1", 80)).rejects.toThrow("needs the option `type`");
    await expect(Addrinfo.tcp(null, 80)).rejects.toThrow("A domain must be text, not null");
    await expect(Addrinfo.tcp("::1", 80, "ipv6")).rejects.toThrow(ArgumentError);
    await expect(Addrinfo.tcp("::1", 80, { timeout: "1s" })).rejects.toThrow(ArgumentError);
  });
});

describe("waiting", () => {
  test.each([2, { totalSeconds: 2 }])("a timeout of %j ends a slow lookup", async (timeout) => {
    vi.useFakeTimers();
    resolver.hangs();
    const failed = vi.fn();
    Addrinfo.tcp("slow.example", 80, { timeout }).catch(failed);
    await vi.advanceTimersByTimeAsync(1999);
    expect(failed).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    const [error] = failed.mock.calls[0];
    expect(error).toBeInstanceOf(IO.TimeoutError);
    expect(error.message).toBe("Hostname lookup for slow.example timed out");
    // An unhandled rejection would fail the run.
    resolver.lookup.mock.calls[0][2](new Error("too late"));
  });

  test("an answer leaves no timer behind, so the timeout does not cover a block", async () => {
    vi.useFakeTimers();
    expect(await Addrinfo.tcp("::1", 80, { timeout: 5 }, () => vi.getTimerCount())).toBe(0);
  });

  test("a timeout too long for a timer does not fire at once", async () => {
    resolver.lookup.mockImplementation((_host, _options, done) => {
      setTimeout(done, 20, null, [{ address: "192.0.2.9", family: 4 }]);
    });
    expect(await Addrinfo.tcp("db.example", 80, { timeout: 1e9 })).toHaveLength(1);
  });

  test("one signal ends many lookups with its reason", async () => {
    resolver.hangs();
    const warn = vi.spyOn(process, "emitWarning");
    const controller = new AbortController();
    const { signal } = controller;
    const lookups = Array.from({ length: 20 }, () => Addrinfo.udp("slow.example", 53, { signal }));
    await vi.waitFor(() => expect(resolver.lookup).toHaveBeenCalledTimes(20));
    controller.abort("enough");
    const outcomes = await Promise.allSettled(lookups);
    expect(outcomes).toEqual(Array(20).fill({ status: "rejected", reason: "enough" }));
    expect(warn).not.toHaveBeenCalled();
  });

  test("nothing is asked after an abort", async () => {
    const controller = new AbortController();
    const start = () => Addrinfo.tcp("db.example", 80, { signal: controller.signal });
    const early = start();
    controller.abort("enough");
    await expect(early).rejects.toBe("enough");
    await expect(start()).rejects.toBe("enough");
    expect(resolver.lookup).not.toHaveBeenCalled();
  });
});
