import { gsub, type Regex, re, scan, split } from "@crystal-ts/regex-matchdata";
import type { Job } from "../harness.js";

const GOAL = 1 / 1.3;
const COUNT = 1000;

const at = <T>(items: readonly T[], i: number): T => items[i % items.length] as T;
/** Text as it is read from a file: flat, and one byte to a character where that is enough. */
const generate = (line: (i: number) => string): string[] =>
  Array.from({ length: COUNT }, (_, i) => Buffer.from(line(i)).toString());

const logLines = generate((i) => {
  if (i % 50 === 49) return `worker ${i} restarted after signal ${i % 15}`;
  const verb = at(["GET", "GET", "POST", "DELETE"], i);
  const path = at(
    ["/", "/search?q=caf%C3%A9&page=2", `/users/${i}/avatar.png`, "/a/../docs/"],
    i >> 1,
  );
  const bytes = i % 9 === 0 ? "-" : (i * 7919) % 50_000;
  return `10.${i % 7}.${i % 251}.9 - - [12/Mar/2024:08:${10 + (i % 50)}:07 +0000] "${verb} ${path} HTTP/1.1" ${at([200, 200, 304, 404, 500], i)} ${bytes}`;
});
const names = ["ada", "grace", "linus", "margaret", "yukihiro"];
const sentences = generate(
  (i) =>
    `Order ${i * 37}  shipped on 20${10 + (i % 15)}-0${1 + (i % 9)}-1${i % 10},   write to ${at(names, i)}@example.org for details`,
);
const japanese = generate(
  (i) =>
    `${at(["東京", "大阪", "札幌"], i)}の注文${i}は20${10 + (i % 15)}-0${1 + (i % 9)}-1${i % 10}に発送されました`,
);
const document = Buffer.from(sentences.join("\n")).toString();

function matchJob(name: string, lines: string[], ours: Regex, bare: RegExp, group: number): Job {
  return {
    name,
    operations: lines.length,
    goal: GOAL,
    ours: () => lines.map((line) => ours.match(line)?.get(group)),
    peers: { RegExp: () => lines.map((line) => bare.exec(line)?.[group]) },
  };
}

const LINE = re`\A(?<ip>\S+) \S+ \S+ \[[^\]]++\] "(?<verb>[[:upper:]]+) (?<target>\S+)[^"]*" (?<status>\d{3}) (?<bytes>\d+|-)`;
const BARE_LINE =
  /^(?<ip>\S+) \S+ \S+ \[[^\]]+\] "(?<verb>[A-Z]+) (?<target>\S+)[^"]*" (?<status>\d{3}) (?<bytes>\d+|-)/;
const [DATE, BARE_DATE] = [re`(\d{4})-(\d\d)-(\d\d)`, /(\d{4})-(\d\d)-(\d\d)/];
/** Beyond ASCII, JavaScript's `\d` no longer means what Crystal's does. */
const UNICODE_DATE = /(\p{Nd}{4})-(\p{Nd}{2})-(\p{Nd}{2})/u;
const [WORD, SPACES, NUMBER] = [re`\w+`, re`\s+`, re`\d+`];

function eachSentence(
  name: string,
  ours: (line: string) => unknown,
  bare: (line: string) => unknown,
): Job {
  return {
    name,
    operations: COUNT,
    goal: GOAL,
    ours: () => sentences.map(ours),
    peers: { RegExp: () => sentences.map(bare) },
  };
}

export const jobs: readonly Job[] = [
  {
    name: "match a log line, read a named group",
    operations: COUNT,
    goal: GOAL,
    ours: () => logLines.map((line) => LINE.match(line)?.get("target")),
    peers: { RegExp: () => logLines.map((line) => BARE_LINE.exec(line)?.groups?.target) },
  },
  matchJob("match a date, read a group", sentences, DATE, BARE_DATE, 2),
  matchJob("match a date in Japanese text", japanese, DATE, UNICODE_DATE, 2),
  matchJob(
    "match an address, ignoring case",
    sentences,
    re.i`\b([\w.]+)@(\w+)\.ORG\b`,
    /\b([\w.]+)@(\w+)\.ORG\b/i,
    1,
  ),
  {
    name: "scan a document for words",
    operations: scan(document, WORD).length,
    goal: GOAL,
    ours: () => scan(document, WORD).map((word) => word.get(0)),
    peers: { RegExp: () => [...document.matchAll(/\w+/g)].map((word) => word[0]) },
  },
  eachSentence(
    "gsub with a string",
    (line) => gsub(line, SPACES, " "),
    (line) => line.replace(/\s+/g, " "),
  ),
  eachSentence(
    "gsub with backreferences",
    (line) => gsub(line, DATE, "\\3.\\2.\\1"),
    (line) => line.replace(/(\d{4})-(\d\d)-(\d\d)/g, "$3.$2.$1"),
  ),
  eachSentence(
    "gsub with a block",
    (line) => gsub(line, NUMBER, (digits) => `<${digits}>`),
    (line) => line.replace(/\d+/g, (digits) => `<${digits}>`),
  ),
  eachSentence(
    "split",
    (line) => split(line, SPACES),
    (line) => line.split(/\s+/),
  ),
];
