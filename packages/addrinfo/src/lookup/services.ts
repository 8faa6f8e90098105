import { isValidPort } from "../ip/checks.js";
import { WELL_KNOWN_SERVICES } from "./well-known-services.js";

const PORT_AND_TRANSPORT = /^(\d+)\/(.+)$/;

/** The port of the first entry with this name or alias, for a transport such as `tcp`. */
export async function findPort(service: string, transport: string): Promise<number | null> {
  for (const line of (await readServices()).split(/[\r\n]/)) {
    if (!line.includes(service)) continue;
    const [name, entry = "", ...aliases] = line.replace(/#.*/s, "").trim().split(/\s+/);
    const [, port, entryTransport] = PORT_AND_TRANSPORT.exec(entry) ?? [];
    const isNamed = name === service || aliases.includes(service);
    if (isNamed && entryTransport === transport && isValidPort(Number(port))) return Number(port);
  }
  return null;
}

/** Read each time, as the C library does, so that an edit takes effect. */
async function readServices(): Promise<string> {
  try {
    return decode(await process.getBuiltinModule("node:fs").promises.readFile(servicesPath()));
  } catch {
    return WELL_KNOWN_SERVICES;
  }
}

function servicesPath(): string {
  if (process.platform !== "win32") return "/etc/services";
  return `${process.env.SystemRoot ?? "C:\\Windows"}\\System32\\drivers\\etc\\services`;
}

/** Windows' editors and shells may save UTF-16, which a byte-order mark announces. */
function decode(bytes: Buffer): string {
  const mark = bytes.toString("hex", 0, 2);
  if (mark === "fffe") return bytes.toString("utf16le");
  if (mark !== "feff") return bytes.toString("utf8");
  return bytes
    .subarray(0, bytes.length & ~1)
    .swap16()
    .toString("utf16le");
}
