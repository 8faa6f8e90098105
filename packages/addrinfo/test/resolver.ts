import dns from "node:dns";
import { isIP } from "node:net";
import { afterEach, beforeEach, vi } from "vitest";

const realLookup = dns.lookup;

/** Replaces `dns.lookup` in each test of the file, so that no query can leave the machine. */
export function fakeResolver() {
  const resolver = {
    lookup: undefined,
    answers(...addresses) {
      const found = addresses.map((address) => ({
        address,
        family: address.includes(":") ? 6 : 4,
      }));
      resolver.lookup.mockImplementation((host, ...rest) =>
        // `Server#listen` looks up even a numeric address, which Node answers by itself.
        isIP(host) ? realLookup(host, ...rest) : rest[1](null, found),
      );
    },
    fails(fields) {
      const error = Object.assign(new Error("getaddrinfo"), fields);
      resolver.lookup.mockImplementation((_host, _options, done) => done(error));
    },
    hangs() {
      resolver.lookup.mockImplementation(() => {});
    },
  };
  beforeEach(() => {
    resolver.lookup = vi.spyOn(dns, "lookup");
    resolver.fails({ code: "ENOTFOUND", errno: -3008 });
  });
  afterEach(() => {
    vi.restoreAllMocks();
    vi.useRealTimers();
  });
  return resolver;
}
