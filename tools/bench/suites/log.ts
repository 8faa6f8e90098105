import { mkdtempSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Log } from "@crystal-ts/log";
import pino from "pino";
import type { Job, Pass } from "../harness.js";

const ENTRIES = 4000;

// Buffered, both lose what they hold if the process is killed. pino takes no more than 16383.
const PINO_BUFFER = 8192;

interface Event {
  readonly message: string;
  readonly data: object | null;
}

const PATHS = ["/", "/cart", "/api/v2/orders", "/search?q=caf%C3%A9", "/static/app.js"];
const USERS = ["ana", "bo", "Zoë", "li.wei", 'the "admin"'];

function event(n: number): Event {
  const [path, user] = [PATHS[n % 5], USERS[(n >> 2) % 5]];
  switch (n % 4) {
    case 0:
      return { message: `cache warmed with ${n * 7} keys`, data: null };
    case 1:
      return { message: "request served", data: { path, status: 200 + (n % 7), ms: (n % 97) / 8 } };
    case 2:
      return { message: "user logged in", data: { id: n * 31, user, admin: n % 3 === 0 } };
    default:
      return { message: "order placed", data: { order: { id: n, user }, items: [n % 9, n % 13] } };
  }
}

const events = Array.from({ length: ENTRIES }, (_, n) => event(n));
const folder = mkdtempSync(join(tmpdir(), "crystal-ts-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true }));
let files = 0;

/** Each pass starts on an empty file, ends with every entry in it, and gives the file's path. */
function crystal(formatter: Log.Formatter, isBuffered: boolean): Pass {
  const path = join(folder, `${files++}.log`);
  const dispatcher = isBuffered ? "async" : "sync";
  const log = new Log("shop", new Log.FileBackend(path, { formatter, dispatcher }), "info");
  return async () => {
    truncateSync(path);
    for (const { message, data } of events) {
      if (data === null) log.info(() => message);
      else log.info((entry) => entry.emit(message, data));
    }
    await Log.flush();
    return path;
  };
}

function peer(isBuffered: boolean): Pass {
  const path = join(folder, `${files++}.log`);
  const file = pino.destination({
    dest: path,
    sync: true,
    minLength: isBuffered ? PINO_BUFFER : 0,
  });
  // The source stands in for pino's pid and host name, and its time is in its cheapest form.
  const log = pino({ base: { source: "shop" } }, file);
  return async () => {
    truncateSync(path);
    for (const { message, data } of events) {
      if (data === null) log.info(message);
      else log.info(data, message);
    }
    // `flushSync`, or a callback here, would also wait for the disk, which the other side does not.
    file.flush();
    return path;
  };
}

function parse(line: string): Event {
  if (!line.startsWith("{")) {
    const [, message = "", text] = /INFO - shop: (.*?)(?: -- (.*))?$/.exec(line) ?? [];
    const json = text?.replace(/(?<=^|, )(\w+): /g, '"$1":').replaceAll(" => ", ":");
    return { message, data: json === undefined ? null : JSON.parse(`{${json}}`) };
  }
  const { message, data, msg, level, time, source, ...fields } = JSON.parse(line);
  if (msg === undefined) return { message, data: data ?? null };
  return { message: msg, data: Object.keys(fields).length === 0 ? null : fields };
}

const FORMATS = { JSON: Log.JSONFormat, ShortFormat: Log.ShortFormat };

export const jobs: Job[] = Object.entries(FORMATS).flatMap(([name, formatter]) =>
  [false, true].map((isBuffered) => ({
    name: `Entry to a file, ${name}, ${isBuffered ? "buffered" : "unbuffered"}`,
    operations: ENTRIES,
    goal: 1.25,
    ours: crystal(formatter, isBuffered),
    peers: { pino: peer(isBuffered) },
    outcome: (path: string) => readFileSync(path, "utf8").trimEnd().split("\n").map(parse),
  })),
);
