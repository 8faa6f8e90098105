// Summarises web server access logs named on the command line, or piped in.
// A port of access_report.cr. The two places where it is more forgiving are marked.
import { ArgumentError, compare, toI, toIOrNull } from "@crystal-ts/core";
import { Channel, spawn, WaitGroup } from "@crystal-ts/fiber";
import { ARGF, abort, main, p, pp, printf } from "@crystal-ts/kernel";
import { Log } from "@crystal-ts/log";
import { Int32, nilable, record } from "@crystal-ts/namedtuple";
import { re } from "@crystal-ts/regex-matchdata";
import { URI } from "@crystal-ts/uri";

const LINE = re`\A(?<ip>\S+) \S+ \S+ \[[^\]]++\] "(?<verb>[[:upper:]]+) (?<target>\S+)[^"]*" (?<status>\d{3}) (?<bytes>\d+|-)`;

class Hit extends record(
  "Hit",
  { path: String },
  { status: Int32 },
  { bytes: Int32 },
  { query: nilable(String) },
) {}

function parseHit(line: string): Hit | null {
  try {
    const match = LINE.match(line);
    if (match === null) return null;
    const uri = URI.parse(match.get("target")).normalize();
    return new Hit(
      URI.decode(uri.path),
      toI(match.get("status")),
      toIOrNull(match.get("bytes")) ?? 0,
      uri.queryParams.getOrNull("q"),
    );
  } catch (error) {
    // The original loses a parser fiber to each bad URI or invalid byte, and at last the input.
    if (error instanceof URI.Error || error instanceof ArgumentError) return null;
    throw error;
  }
}

const sumBytes = (hits: readonly Hit[]): number => hits.reduce((sum, hit) => sum + hit.bytes, 0);

await main(async () => {
  const formatter = new Log.Formatter((entry, io) =>
    io.print(entry.severity.label, " ", entry.source, ": ", entry.message, " -- ", entry.data),
  );
  Log.setup("warn", new Log.IOBackend({ formatter, dispatcher: "sync" }));
  const log = Log.for("report").for("parse");

  const lines = new Channel<[number, string]>(4);
  const hits = new Channel<Hit>();

  spawn({ name: "reader" }, async () => {
    let number = 0;
    await ARGF.eachLine((line) => lines.send([++number, line]));
    lines.close();
  });

  spawn({ name: "parsers" }, async () => {
    await WaitGroup.wait((group) => {
      for (let i = 0; i < 3; i++) {
        group.spawn(async () => {
          for await (const [number, line] of lines) {
            const hit = parseHit(line);
            if (hit !== null) await hits.send(hit);
            else log.warn((log) => log.emit("skipped", { line: number }));
          }
        });
      }
    });
    hits.close();
  });

  const all: Hit[] = [];
  const byPath = new Map<string, Hit[]>();
  for await (const hit of hits) {
    all.push(hit);
    const group = byPath.get(hit.path);
    if (group === undefined) byPath.set(hit.path, [hit]);
    else group.push(hit);
  }
  // The original raises on its last line instead.
  if (all.length === 0) abort("No line is in the common log format, as UTF-8 text.");

  const total = sumBytes(all);
  printf("%-22s %5s %10s %7s\n", "path", "hits", "bytes", "share");
  for (const [path, group] of [...byPath].sort(
    ([a, as], [b, bs]) => bs.length - as.length || compare(a, b),
  )) {
    const bytes = sumBytes(group);
    printf("%-22.22s %5d %10d %6.1f%%\n", path, group.length, bytes, (bytes * 100) / total);
  }
  p({
    errors: all.filter((hit) => hit.status >= 400).length,
    searches: all
      .map((hit) => hit.query)
      .filter((query) => query !== null)
      .sort(compare),
  });
  pp(all.reduce((largest, hit) => (hit.bytes > largest.bytes ? hit : largest)));
});
