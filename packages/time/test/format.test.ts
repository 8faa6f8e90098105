import { buildString, IndexError, LimitError } from "@crystal-ts/core";
import { Format, FormatError, Location, Time } from "@crystal-ts/time";
import fc from "fast-check";
import { expect, test } from "vitest";

const location = Location.load("America/St_Johns");
const sample = Time.local(2021, 1, 3, 4, 5, 6, { nanosecond: 7_008_009, location });

test.each([
  ["%Y %y %C %G %g %V %j", "2021 21 20 2020 20 53 003"],
  ["%m|%-m|%_m|%B %^B %b %^b %h %^h", "01|1| 1|January JANUARY Jan JAN Jan JAN"],
  ["%d|%-d|%e|%A %^A %a %^a %u %w", "03|3| 3|Sunday SUNDAY Sun SUN 7 0"],
  ["%H|%k|%I|%l|%p %P %M %S %s", "04| 4|04| 4|am AM 05 06 1609659306"],
  ["%L %3N %6N %9N %N", "007 007 007008 007008009 007008009"],
  ["%z %:z %::z %Z %^Z", "-0330 -03:30 -03:30:00 America/St_Johns NST"],
  ["%c|%D|%x|%F", "Sun Jan  3 04:05:06 2021|01/03/21|01/03/21|2021-01-03"],
  ["%T|%X|%R|%r|%n%t%%", "04:05:06|04:05:06|04:05|04:05:06 AM|\n\t%"],
  ["%q %-H %_d %3L %::: %-%d %é", "%q %-H %_d %3L %::: %-03 %é"],
])("%j prints", (pattern, text) => {
  expect(sample.toString(pattern)).toBe(text);
});

test("a pattern that stops inside a directive raises IndexError, as in Crystal", () => {
  for (const pattern of ["100%", "%-", "%::"])
    expect(() => sample.toString(pattern)).toThrow(IndexError);
});

test.each([
  ["68 sept", "%y %B", "2068-09-01 00:00:00Z"],
  ["69-366x", "%y-%m", "Invalid time"],
  ["2020 366 12AM", "%Y %j %I%p", "2020-12-31 00:00:00Z"],
  ["2020W537", "%GW%V%u", "2021-01-03 00:00:00Z"],
  ["-1 +0900", "%s %z", "1969-12-31 23:59:59Z"],
  ["5 \t 7 and more", "%d %H", "0001-01-05 07:00:00Z"],
  ["2020 1234567891 Asia/Tokyo", "%Y %N %Z", "2020-01-01 00:00:00.123456789+09:00[Asia/Tokyo]"],
  ["é 1x", "é %d-", "Unexpected char: 'x' at 4: \"é 1>>x\""],
  ["1", "%d-", "Expected '-' but the end of the input was reached at 1: \"1>>\""],
  ["June", "%b", 'Invalid month at 4: "June>>"'],
  ["Sundae", "%A", 'Invalid day name at 6: "Sundae>>"'],
  ["13", "%I", 'Invalid hour for 12-hour clock at 2: "13>>"'],
  ["+1", "%z", 'Invalid timezone at 2: "+1>>"'],
])("%j read by %j gives %s", (text, pattern, result) => {
  const parse = () => Time.parseUtc(text, pattern).inspect();
  if (/^\d/.test(result)) expect(parse()).toBe(result);
  else expect(parse).toThrow(result);
});

test("a pattern may be as long as the limit, and no longer", () => {
  const longest = "😀".padEnd(1_000_000, "x");
  expect(new Format(longest, Location.UTC).parse(longest).year).toBe(1);
  expect(() => new Format(`${longest}x`)).toThrow(LimitError);
});

test("the text's zone comes first, then the argument, then the format's own", () => {
  const format = new Format("%Y", location);
  expect(format.pattern).toBe("%Y");
  expect(format.inspect()).toBe(
    'Time::Format(@pattern="%Y", @location=#<Time::Location America/St_Johns>)',
  );
  expect([format.parse("2020").offset, format.parse("2020", Location.UTC).offset]).toEqual([
    -12_600, 0,
  ]);
  expect(Time.parse("2020+0100", "%Y%z", location).offset).toBe(3600);
  expect(Time.parseOrThrow("2020Z", "%Y%z").isUtc()).toBe(true);
  expect(() => Time.parseOrThrow("2020", "%Y")).toThrow(
    new FormatError(
      'Time format did not include time zone and no default location provided: "2020"',
    ),
  );
  expect(buildString((io) => format.format(sample, io))).toBe("2021");
});

test.each([
  ["RFC_3339", "2021-01-03T04:05:06-03:30"],
  ["RFC_2822", "Sun, 3 Jan 2021 04:05:06 -0330"],
  ["HTTP_DATE", "Sun, 03 Jan 2021 07:35:06 GMT"],
  ["ISO_8601_DATE", "2021-01-03"],
  ["ISO_8601_TIME", "04:05:06-0330"],
  ["ISO_8601_DATE_TIME", "2021-01-03T04:05:06-03:30"],
])("%s writes and reads %s", (name, text) => {
  expect(buildString((io) => Format[name].format(sample, io))).toBe(text);
  expect(Format[name].format(Format[name].parse(text))).toBe(text);
});

test("the standards' other forms", () => {
  const times = [
    Time.parseRfc3339("2021-01-03 07:30:00z"),
    Time.parseIso8601("2020-W53-7T07,5Z"),
    Time.parseIso8601("2021003T0830+0100"),
    Time.parseRfc2822("(sent) 3 jan 21 02:30 EST"),
    Format.HTTP_DATE.parse("Sunday, 03-Jan-21 07:30:00 GMT"),
    Format.HTTP_DATE.parse("Sun Jan  3 07:30:00 2021"),
  ];
  for (const time of times) expect(time.toRfc3339()).toBe("2021-01-03T07:30:00Z");
});

test("what is printed in full reads back the same", () => {
  const times = fc
    .tuple(
      fc.integer({ min: -62e9, max: 253e9 }),
      fc.nat(999_999_999),
      fc.integer({ min: -86_399, max: 86_399 }),
    )
    .map(([unix, nanoseconds, offset]) =>
      Time.unix(unix).shift(0, nanoseconds).in(Location.fixed(offset)),
    );
  const patterns = fc.constantFrom(
    "%c %N %::z",
    "%G%V%u %r %9N%::z",
    "%Y %j %k:%M:%S.%N %Z",
    "%^B %-d %Y %T %N %^Z",
  );
  const readsBack = (time, pattern) => {
    expect(Time.parseOrThrow(time.toString(pattern), pattern).inspect()).toBe(time.inspect());
    expect(Time.parseRfc3339(Format.RFC_3339.format(time, { fractionDigits: 9 })).inspect()).toBe(
      time.inspect(),
    );
  };
  fc.assert(fc.property(times, patterns, readsBack), { seed: 1, numRuns: 500 });
});
