// What the host says of its own zone. A browser has no `process`.
import { SystemZone } from "luxon";

export function tzVariable(): string | undefined {
  return globalThis.process?.env?.TZ;
}

function linkedZoneName(): string | undefined {
  try {
    const target = globalThis.process?.getBuiltinModule("fs").readlinkSync("/etc/localtime");
    return target?.match(/.*zoneinfo\/(?:posix\/)?(.+)/)?.[1];
  } catch {
    // Not every system has this link, or lets it be read.
    return undefined;
  }
}

/**
 * The names that the system's zone may have, best first. The link is what Crystal reads. `Intl`
 * takes 20 ms to start, and on some runtimes answers with an old name such as `Asia/Calcutta`.
 */
export function* systemZoneNames(): Generator<string | undefined> {
  yield linkedZoneName();
  yield SystemZone.instance.name;
}
