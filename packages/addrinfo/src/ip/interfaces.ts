// Node has no `if_nametoindex`.
const LINUX_INTERFACES = "/sys/class/net";

/** The index of each network interface, by name. */
export function interfaceIndexes(): Map<string, number> {
  return new Map([...withScopedAddresses(), ...listedByLinux()]);
}

/** On any system: the scope of a link-local address is its interface's index. */
function withScopedAddresses(): [string, number][] {
  const { networkInterfaces } = process.getBuiltinModule("node:os");
  return Object.entries(orNull(networkInterfaces) ?? {}).flatMap(([name, addresses]) =>
    entry(name, addresses?.find(({ scopeid }) => scopeid)?.scopeid),
  );
}

/** These include the loopback interface and those that are down. */
function listedByLinux(): [string, number][] {
  const { readdirSync, readFileSync } = process.getBuiltinModule("node:fs");
  return (orNull(() => readdirSync(LINUX_INTERFACES)) ?? []).flatMap((name) =>
    entry(name, Number(orNull(() => readFileSync(`${LINUX_INTERFACES}/${name}/ifindex`, "utf8")))),
  );
}

function entry(name: string, index: number | undefined): [string, number][] {
  return index ? [[name, index]] : [];
}

/** Either source may be missing or forbidden, and the other then has to do. */
function orNull<T>(read: () => T): T | null {
  try {
    return read();
  } catch {
    return null;
  }
}
