import { buildString } from "@crystal-ts/core";
import { InvalidLocationNameError, Location, Time, Zone } from "@crystal-ts/time";
import fc from "fast-check";
import { IANAZone } from "luxon";
import { afterEach, describe, expect, test, vi } from "vitest";

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
  Location.local = Location.loadLocal();
});

describe("IANA zones", () => {
  test.each([
    ["Europe/Berlin", 2020, "CEST +02:00 (7200s) DST"],
    ["Europe/Berlin", 9999, "CEST +02:00 (7200s) DST"],
    ["Europe/Berlin", 1, "LMT +00:53:28 (3208s) STD"],
    ["Europe/Dublin", 2020, "IST +01:00 (3600s) STD"],
    ["Europe/London", 1970, "BST +01:00 (3600s) STD"],
    ["Asia/Kolkata", 2020, "IST +05:30 (19800s) STD"],
    ["Asia/Kathmandu", 2020, "+0545 +05:45 (20700s) STD"],
    ["America/New_York", 1944, "EWT -04:00 (-14400s) DST"],
    ["Africa/Monrovia", 1971, "MMT -00:44:30 (-2670s) STD"],
    ["Etc/GMT+5", 2020, "-05 -05:00 (-18000s) STD"],
  ])("%s in July %d is %s", (name, year, zone) => {
    expect(
      Location.load(name)
        .lookup(Time.utc(year, 7, 1))
        .inspect(),
    ).toBe(`Time::Location::Zone(${zone})`);
  });

  test.each([
    ["America/New_York", [3, 14, 2], "01:30 -0500"],
    ["America/New_York", [11, 7, 1], "01:30 -0400"],
    ["Europe/Berlin", [3, 28, 2], "03:30 +0200"],
    ["Europe/Berlin", [10, 31, 2], "02:30 +0100"],
  ])("in %s, half past the skipped or repeated hour %j is %s", (name, [month, day, hour], text) => {
    const location = Location.load(name);
    const time = Time.local(2021, month, day, hour, 30, { location });
    expect(time.toString("%R %z")).toBe(text);
    expect(Time.utc(2021, month, day, hour, 30).toLocalIn(location)).toEqual(time);
  });

  test("a change is found to the second, even one of name alone", () => {
    const location = Location.load("America/New_York");
    const around = (time) => [-1, 0].map((step) => location.lookup(time.toUnix() + step).name);
    expect(around(Time.utc(2021, 3, 14, 7))).toEqual(["EST", "EDT"]);
    expect(around(Time.utc(1945, 8, 14, 23))).toEqual(["EWT", "EPT"]);
  });

  test("cached offsets are luxon's in any year", () => {
    const names = fc.constantFrom(
      "America/Boa_Vista",
      "Asia/Gaza",
      "Australia/Lord_Howe",
      "Africa/Casablanca",
    );
    const instants = fc.oneof(
      fc.integer({ min: -5e9, max: 253e9 }),
      fc.integer({ min: 0, max: 2e9 }),
    );
    const agrees = (name, unix) =>
      Location.load(name).lookup(unix).offset ===
      Math.round(IANAZone.create(name).offset(unix * 1000) * 60);
    fc.assert(fc.property(names, instants, agrees), { seed: 1, numRuns: 1000 });
  });

  test("a year that has been seen does not reach luxon again", () => {
    const location = Location.load("Europe/Madrid");
    const asked = vi.spyOn(IANAZone.prototype, "offset");
    for (let day = 0; day <= 366; day++) location.lookup(1e9 + day * 86_400);
    expect(asked).toHaveBeenCalled();
    asked.mockClear();
    for (let hour = 0; hour < 366 * 24; hour++) location.lookup(1e9 + hour * 3600);
    expect(asked).not.toHaveBeenCalled();
  });

  test.each(["Mars/Olympus", "europe/berlin", "Europe/BERLIN", "PST", "+01:00", "SystemV/EST5"])(
    "%s is unknown, whatever Intl allows",
    (name) => {
      expect(Location.loadOrNull(name)).toBeNull();
      expect(() => Location.load(name)).toThrow(new InvalidLocationNameError(name));
    },
  );

  test("a path is refused even by loadOrNull", () => {
    expect(() => Location.loadOrNull("../UTC")).toThrow("Invalid location name: ../UTC");
  });
});

test("fixed locations, UTC and equality", () => {
  const named = Location.fixed("Ship", -3601);
  expect([named.name, `${Location.fixed(-3601)}`, named.inspect()]).toEqual([
    "Ship",
    "-01:00:01",
    "#<Time::Location Ship>",
  ]);
  expect(buildString((io) => named.toString(io))).toBe("Ship");
  expect([3601, -3601].map((offset) => named.equals(Location.fixed("Ship", offset)))).toEqual([
    false,
    true,
  ]);
  expect([named, Location.load("Asia/Tokyo")].map((each) => each.isFixed())).toEqual([true, false]);
  const zeros = [Location.load("GMT"), Location.fixed("UTC", 0), Location.fixed(0)];
  expect(zeros.map((each) => each.isUtc())).toEqual([true, true, false]);
  expect(zeros.map((each) => Time.unix(0).in(each).isUtc())).toEqual([true, true, false]);
  expect(() => Location.fixed(93_600)).toThrow("Invalid time zone offset: 93600");
});

test("a zone writes its offset as asked", () => {
  const zone = new Zone(null, -3723, true);
  expect([zone.name, zone.isDst()]).toEqual(["-01:02:03", true]);
  expect(zone.format({ withColon: false, withSeconds: false })).toBe("-0102");
  expect(buildString((io) => Zone.UTC.format(io, { withSeconds: true }))).toBe("+00:00:00");
});

describe("the local zone", () => {
  test.each([
    ["Asia/Kolkata", "Asia/Kolkata IST +0530"],
    ["EST5EDT", "EST5EDT EDT -0400"],
    ["AAA3BBB,M3.2.0,M11.1.0", "Local BBB -0200"],
    ["<+10>-10<+11>,J270,90/3", "Local +10 +1000"],
    ["JST-9", "Local JST +0900"],
    ["GMT", "GMT GMT +0000"],
    ["", "UTC UTC +0000"],
    ["Etc/UTC", "UTC UTC +0000"],
    [":Asia/Tokyo", "UTC UTC +0000"],
    ["Nowhere/Land", "UTC UTC +0000"],
  ])("TZ=%s gives %s", (tz, text) => {
    vi.stubEnv("TZ", tz);
    expect(Time.utc(2021, 7, 1).in(Location.loadLocal()).toString("%Z %^Z %z")).toBe(text);
  });

  test("without TZ it is the one that /etc/localtime links to, or else Intl's", () => {
    vi.stubEnv("TZ", undefined);
    const link = vi.spyOn(process.getBuiltinModule("fs"), "readlinkSync");
    link.mockReturnValue("/usr/share/zoneinfo/Asia/Kolkata");
    expect(Location.loadLocal().name).toBe("Asia/Kolkata");
    link.mockImplementation(() => {
      throw new Error("EINVAL");
    });
    vi.spyOn(Intl.DateTimeFormat.prototype, "resolvedOptions").mockReturnValue({
      timeZone: "Asia/Seoul",
    });
    expect(Location.loadLocal().name).toBe("Asia/Seoul");
  });

  test("it can be assigned", () => {
    const tokyo = Location.load("Asia/Tokyo");
    Location.local = tokyo;
    expect([Location.load("Local"), Time.local(2020, 1, 1).location]).toEqual([tokyo, tokyo]);
    expect([tokyo.isLocal(), Time.unix(0).isLocal(), Time.unix(0).toLocal().isLocal()]).toEqual([
      true,
      false,
      true,
    ]);
    expect(Time.parseLocal("1970-01-01 09", "%F %H").toUnix()).toBe(0);
  });

  test("a TZ string with daylight-saving time needs its dates", () => {
    expect(() => Location.posixTz("x", "EST5EDT")).toThrow("Invalid TZ string: EST5EDT");
    expect(Location.posixTz("x", "EST5EDT,0/0,J365/25").isFixed()).toBe(true);
  });
});
