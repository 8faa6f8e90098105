import { Runner, Scheduler } from "@crystal-ts/scheduler";
import { days, Location, Time } from "@crystal-ts/time";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { DAY, HOUR, MINUTE, pass, simulate, utc } from "./support.js";

simulate();

const localTime = (timeZone) => {
  const format = new Intl.DateTimeFormat("sv", {
    timeZone,
    dateStyle: "short",
    timeStyle: "short",
  });
  return () => format.format(Date.now());
};

/** What `stamp` gives at each run of a task, between two instants. */
async function runs(Face, unit, options, from, until, stamp = utc) {
  vi.setSystemTime(new Date(from));
  const face = new Face({ clockCheckInterval: days(1) });
  const stamps = [];
  face.every(unit, { location: "UTC", ...options }, () => stamps.push(stamp()));
  face.run?.();
  await pass(new Date(until).getTime() - Date.now());
  face.cancelAllTasks();
  return stamps;
}

test.each([
  ["minute", { second: 5, minute: 9 }, "2024-01-01 00:00:05"],
  ["minute", {}, "2024-01-01 00:01:00"],
  ["hour", { hour: 16, minute: 30, second: 30 }, "2024-01-01 00:30:30"],
  ["hour", { location: "Asia/Kathmandu" }, "2024-01-01 06:00:00"],
  ["day", { hour: 15, day: 9 }, "2024-01-01 15:00:00"],
  ["day", {}, "2024-01-02 00:00:00"],
  ["month", { day: 15 }, "2024-01-15 00:00:00"],
  ["month", {}, "2024-02-01 00:00:00"],
])("Marmot's first %s with %j is %s", (unit, options, expected) => {
  const task = new Scheduler().every(unit, { location: Location.UTC, ...options }, () => {});
  expect(task.nextRun.toString("%F %T")).toBe(expected);
});

test("the zone is the local one by default", () => {
  const { local } = Location;
  onTestFinished(() => {
    Location.local = local;
  });
  Location.local = Location.load("Asia/Tokyo");
  const { nextRun } = new Scheduler().every("day", { hour: 10 }, () => {});
  expect(nextRun.toString("%F %T %:z")).toBe("2024-01-01 10:00:00 +09:00");
});

test("a day of the month skips the months that lack it", async () => {
  const months = (day, year) =>
    runs(Scheduler, "month", { day }, `${year}-01-01`, `${year + 1}-01-01`, () =>
      utc().slice(5, 7),
    );
  expect((await months(31, 2024)).join(" ")).toBe("01 03 05 07 08 10 12");
  expect(await months(29, 2023)).not.toContain("02");
  expect(await months(29, 2024)).toHaveLength(12);
});

test("a weekday runs at each of its times, in any order and notation", async () => {
  const at = ["18:00", "9:05", "09:05:00"];
  expect(await runs(Runner, "sunday", { at }, "2024-01-07T12:00Z", "2024-01-15")).toEqual([
    "2024-01-07 18:00",
    "2024-01-14 09:05",
    "2024-01-14 18:00",
  ]);
});

describe("across daylight-saving changes", () => {
  test.each([
    ["America/Sao_Paulo", 0, 0, ["2016-10-16 01:00", "2017-10-15 01:00"]],
    ["America/Sao_Paulo", 23, 30, []],
    ["Australia/Lord_Howe", 2, 15, ["2016-10-02 02:45", "2017-10-01 02:45"]],
    ["Australia/Lord_Howe", 1, 45, []],
    ["Europe/Berlin", 2, 30, ["2016-03-27 03:30", "2017-03-26 03:30"]],
  ])("%s at %i:%i runs once on each day of two years", async (location, hour, minute, moved) => {
    const zone = Location.load(location);
    const [from, until] = [2016, 2018].map(
      (year) => Time.local(year, 1, 1, { location: zone }).toUnixMs() - 1,
    );
    const at = [hour, minute].map((part) => `${part}`.padStart(2, "0")).join(":");
    const dates = Array.from({ length: 731 }, (_, day) =>
      new Date(Date.UTC(2016, 0, day + 1)).toISOString().slice(0, 10),
    );
    const expected = dates.map(
      (date) => moved.find((each) => each.startsWith(date)) ?? `${date} ${at}`,
    );
    const stamp = localTime(location);
    expect(await runs(Scheduler, "day", { location, hour, minute }, from, until, stamp)).toEqual(
      expected,
    );
    expect(await runs(Runner, "day", { location, at }, from, until, stamp)).toEqual(expected);
  });

  test("a repeated time runs at its first occurrence", async () => {
    const options = { location: "Europe/Berlin", at: "2:30" };
    expect(await runs(Runner, "day", options, "2017-10-29", "2017-10-30")).toEqual([
      "2017-10-29 00:30",
    ]);
  });

  test("a skipped time does not hide a real one that comes sooner", async () => {
    const options = { location: "Europe/Berlin", at: ["2:30", "3:15"] };
    expect(await runs(Runner, "day", options, "2017-03-26", "2017-03-27")).toEqual([
      "2017-03-26 01:15",
      "2017-03-26 01:30",
    ]);
  });

  test("a day that the zone left out gives no second run", async () => {
    const [options, stamp] = [{ location: "Pacific/Apia", hour: 12 }, localTime("Pacific/Apia")];
    expect(await runs(Scheduler, "day", options, "2011-12-29", "2012-01-01", stamp)).toEqual([
      "2011-12-29 12:00",
      "2011-12-31 12:00",
      "2012-01-01 12:00",
    ]);
  });

  test.each([
    ["Europe/Berlin", 30, "2017-10-28T23:00Z", "01:30 02:30 02:30"],
    ["Europe/Berlin", 30, "2017-03-25T23:00Z", "00:30 01:30 03:30"],
    ["Australia/Lord_Howe", 45, "2017-04-01T13:00Z", "00:45 01:45 01:45"],
    ["Australia/Lord_Howe", 15, "2017-09-30T13:30Z", "00:15 01:15 03:15"],
    ["Australia/Lord_Howe", 45, "2017-09-30T13:30Z", "00:45 01:45 02:45"],
  ])(
    "an hourly task in %s follows the clock's minute %i",
    async (location, minute, from, times) => {
      const until = new Date(from).getTime() + 3 * HOUR;
      const stamps = await runs(
        Scheduler,
        "hour",
        { location, minute },
        from,
        until,
        localTime(location),
      );
      expect(stamps.map((stamp) => stamp.slice(11)).join(" ")).toBe(times);
    },
  );
});

describe("when the wall clock changes", () => {
  function watch(unit, options = {}) {
    const scheduler = new Scheduler();
    const stamps = [];
    const task = scheduler.every(unit, { location: "UTC", ...options }, () => stamps.push(utc()));
    scheduler.run();
    return { stamps, task };
  }

  test("forward, or over a suspend, one late run stands for all that were missed", async () => {
    const { stamps } = watch("day", { hour: 15 });
    await pass(HOUR);
    vi.setSystemTime(new Date("2024-01-05T09:00Z"));
    await pass(7 * HOUR);
    expect(stamps).toEqual(["2024-01-05 09:00", "2024-01-05 15:00"]);
  });

  test("forward, catchUp makes each of them", async () => {
    const { stamps } = watch("day", { hour: 15, catchUp: true });
    vi.setSystemTime(new Date("2024-01-05T09:00Z"));
    await pass(MINUTE);
    expect(stamps).toEqual(Array(4).fill("2024-01-05 09:00"));
  });

  test("back by hours, a daily task is neither early nor repeated", async () => {
    const { stamps } = watch("day", { hour: 15 });
    await pass(14 * HOUR);
    vi.setSystemTime(Date.now() - 2 * HOUR);
    await pass(4 * HOUR);
    vi.setSystemTime(Date.now() - 2 * HOUR);
    await pass(DAY + 2 * HOUR);
    expect(stamps).toEqual(["2024-01-01 15:00", "2024-01-02 15:00"]);
  });

  test("back by more than its period, a task starts afresh", async () => {
    const [daily, minutely] = [watch("day", { hour: 1 }), watch("minute")];
    await pass(2 * HOUR);
    vi.setSystemTime(new Date("2023-01-01T00:00Z"));
    expect(daily.task.nextRun.toString("%F %R")).toBe("2023-01-01 01:00");
    await pass(HOUR);
    expect(daily.stamps).toEqual(["2024-01-01 01:00", "2023-01-01 01:00"]);
    expect(minutely.stamps).toHaveLength(180);
  });

  test("`at` keeps to the clock, however far off its time is", async () => {
    const scheduler = new Scheduler({ clockCheckInterval: days(1) });
    const stamps = [];
    scheduler.at(Time.utc(2024, 6, 1), () => stamps.push(utc()));
    scheduler.run();
    vi.setSystemTime(Date.now() - 10 * DAY);
    await pass(200 * DAY);
    expect(stamps).toEqual(["2024-06-01 00:00"]);
  });
});
