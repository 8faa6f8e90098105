import fs from "node:fs";
import { Addrinfo } from "@crystal-ts/addrinfo";
import { expect, test, vi } from "vitest";
import { fakeResolver } from "./resolver.js";

fakeResolver();

const FILE = [
  "shop 7001/tcp store market # not till",
  "#old 7002/tcp",
  "",
  "  shop\t\t7003/udp",
  "shop 7004/tcp",
  "broken 70000/tcp",
  "broken tcp",
  "broken 7005/tcp",
].join("\n");

const useFile = (bytes) => vi.spyOn(fs.promises, "readFile").mockResolvedValue(bytes);

function portOf(service, transport = "tcp") {
  return Addrinfo[transport]("127.0.0.1", service, ({ ipAddress }) => ipAddress.port).catch(
    ({ osError }) => osError,
  );
}

test("the first sound entry for a name or alias and a transport wins", async () => {
  useFile(Buffer.from(FILE));
  const ports = [portOf("shop"), portOf("market"), portOf("shop", "udp"), portOf("broken")];
  expect(await Promise.all(ports)).toEqual([7001, 7001, 7003, 7005]);
});

test.each(["till", "old", "#old", "SHOP", "sho", "7001/tcp", "shop\0", "http"])(
  "%j is not a service of that file",
  async (service) => {
    useFile(Buffer.from(FILE));
    expect(await portOf(service)).toBe("EAI_SERVICE");
  },
);

test.each([
  ["CRLF", Buffer.from(FILE.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(FILE.replaceAll("\n", "\r"))],
  ["UTF-8 with a byte-order mark", Buffer.from(`\ufeff${FILE}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${FILE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${FILE}`, "utf16le").swap16()],
  ["Latin-1", Buffer.from(`# Dépôt\n${FILE}`, "latin1")],
])("a file in %s", async (_, bytes) => {
  vi.spyOn(fs.promises, "readFile").mockImplementation(async () => Buffer.from(bytes));
  expect([await portOf("shop"), await portOf("broken")]).toEqual([7001, 7005]);
});

test("an edit takes effect at once", async () => {
  const read = useFile(Buffer.from("shop 1/tcp"));
  expect(await portOf("shop")).toBe(1);
  read.mockResolvedValue(Buffer.from("shop 2/tcp"));
  expect(await portOf("shop")).toBe(2);
});

test("a built-in table stands in for a missing file", async () => {
  vi.spyOn(fs.promises, "readFile").mockRejectedValue(new Error("ENOENT"));
  const ports = [portOf("https"), portOf("mail"), portOf("ntp", "udp"), portOf("ntp")];
  expect(await Promise.all(ports)).toEqual([443, 25, 123, "EAI_SERVICE"]);
});

test("the system's own file", async () => {
  expect([await portOf("http"), await portOf("domain", "udp")]).toEqual([80, 53]);
});
