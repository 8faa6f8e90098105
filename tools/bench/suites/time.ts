import { days, Format, Location, Time } from "@crystal-ts/time";
import { DateTime, IANAZone } from "luxon";
import type { Job } from "../harness.js";

const COUNT = 2000;
const ZONES = [
  "America/New_York",
  "Europe/Berlin",
  "Asia/Kolkata",
  "Australia/Sydney",
  "America/Sao_Paulo",
];

// Scattered over thirty years and five zones, so that neighbours share no offset interval.
const inputs = Array.from({ length: COUNT }, (_, index) => {
  const name = ZONES[index % ZONES.length] as string;
  const milliseconds = 946_684_800_000 + Math.floor(((index * 0.618_033_988_75) % 1) * 9.5e11);
  return { milliseconds, location: Location.load(name), zone: IANAZone.create(name) };
});
const times = inputs.map(({ milliseconds, location }) => Time.unixMs(milliseconds).in(location));
const dateTimes = inputs.map(({ milliseconds, zone }) =>
  DateTime.fromMillis(milliseconds, { zone }),
);

const accessLog = new Format("%d/%b/%Y:%T %z");
const luxonAccessLog = DateTime.buildFormatParser("dd/MMM/yyyy:HH:mm:ss ZZZ", { locale: "en-US" });
const logStamps = times.map((time) => accessLog.format(time));
const rfcStamps = times.map((time) => Format.RFC_3339.format(time, { fractionDigits: 3 }));
const readings = times.map(({ year, month, day, location }, index) => ({
  // Daytime, because the two libraries settle a repeated hour differently.
  wall: { year, month, day, hour: 6 + (index % 16), minute: index % 60 },
  location,
  zone: IANAZone.create(location.name),
}));

/** Joining makes every contender pay for the text, which an engine may otherwise leave in pieces. */
function lines<T>(items: readonly T[], print: (item: T) => string | null): string {
  return items.map(print).join("\n");
}

export const jobs: readonly Job[] = [
  {
    name: "time in a zone, formatted",
    operations: COUNT,
    goal: 5,
    ours: () =>
      lines(inputs, ({ milliseconds, location }) =>
        Time.unixMs(milliseconds).in(location).toString("%Y-%m-%d %H:%M:%S %:z"),
      ),
    peers: {
      luxon: () =>
        lines(inputs, ({ milliseconds, zone }) =>
          DateTime.fromMillis(milliseconds, { zone }).toFormat("yyyy-MM-dd HH:mm:ss ZZ"),
        ),
    },
  },
  {
    name: "wall clock in a zone to an instant",
    operations: COUNT,
    ours: () =>
      readings.map(({ wall: { year, month, day, hour, minute }, location }) =>
        Time.local(year, month, day, hour, minute, { location }).toUnixMs(),
      ),
    peers: {
      luxon: () => readings.map(({ wall, zone }) => DateTime.fromObject(wall, { zone }).toMillis()),
    },
  },
  {
    name: "add a span in a zone",
    operations: COUNT,
    ours: () => times.map((time, index) => time.plus(days(index)).hour),
    peers: { luxon: () => dateTimes.map((time, index) => time.plus({ hours: 24 * index }).hour) },
  },
  {
    name: "print RFC 3339",
    operations: COUNT,
    ours: () =>
      lines(inputs, ({ milliseconds }) =>
        Time.unixMs(milliseconds).toRfc3339({ fractionDigits: 3 }),
      ),
    peers: {
      Date: () => lines(inputs, ({ milliseconds }) => new Date(milliseconds).toISOString()),
      luxon: () =>
        lines(inputs, ({ milliseconds }) =>
          DateTime.fromMillis(milliseconds, { zone: "utc" }).toISO(),
        ),
    },
  },
  {
    name: "parse RFC 3339",
    operations: COUNT,
    ours: () => rfcStamps.map((text) => Time.parseRfc3339(text).toUnixMs()),
    peers: {
      Date: () => rfcStamps.map((text) => new Date(text).getTime()),
      luxon: () => rfcStamps.map((text) => DateTime.fromISO(text, { setZone: true }).toMillis()),
    },
  },
  {
    name: "parse an access log's timestamp",
    operations: COUNT,
    ours: () => logStamps.map((text) => accessLog.parse(text).toUnixMs()),
    peers: {
      luxon: () =>
        logStamps.map((text) =>
          DateTime.fromFormatParser(text, luxonAccessLog, {
            setZone: true,
            locale: "en-US",
          }).toMillis(),
        ),
    },
  },
];
