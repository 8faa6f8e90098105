import { sprintf } from "@crystal-ts/sprintf";
import { printf as fastPrintf } from "fast-printf";
import printj from "printj";
import sprintfJs from "sprintf-js";
import type { Job, Pass } from "../harness.js";

const COUNT = 2000;
const WORDS = ["id", "widget", "Zürich", "checkout", "/api/v2/orders", "ana.lima", "OK", "timeout"];

type Formatter = (format: string, ...args: (string | number)[]) => string;
type Call = readonly [format: string, ...args: (string | number)[]];

const PEERS: Readonly<Record<string, Formatter>> = {
  "fast-printf": fastPrintf,
  printj: printj.sprintf,
  "sprintf-js": sprintfJs.sprintf,
};

const word = (index: number): string => WORDS[index % WORDS.length] as string;
const integer = (index: number): number => (index * 7919) % 10 ** (2 + (index % 4));
// Sevenths are never halfway between two roundings, where the peers and Crystal part ways.
const decimal = (index: number): number => (integer(index) * 7 + 1 + (index % 6)) / 7;

const CALLS: readonly ((index: number) => Call)[] = [
  (i) => ["%-10s %05d %.2f", word(i), integer(i), decimal(i)],
  (i) => ["%s: %d", word(i), integer(i)],
  (i) => ["user %s opened %s from %s", word(i), word(i + 3), word(i + 5)],
  (i) => ["%02d:%02d:%02d", i % 24, i % 60, (i * 7) % 60],
  (i) => ["#%02x%02x%02x", i % 256, (i * 7) % 256, (i * 31) % 256],
  (i) => ["%8.3f ms", decimal(i)],
];

function job(name: string, make: (index: number) => Call): Job {
  const calls = Array.from({ length: COUNT }, (_, index) => make(index));
  const pass =
    (format: Formatter): Pass =>
    () =>
      calls.map((call) => format(...call));
  const peers = Object.entries(PEERS).map(([peer, format]) => [peer, pass(format)]);
  return {
    name,
    operations: COUNT,
    goal: 1.25,
    ours: pass(sprintf),
    peers: Object.fromEntries(peers),
  };
}

export const jobs: readonly Job[] = [
  ...CALLS.map((make) => job(`sprintf("${make(0)[0]}")`, make)),
  job("sprintf, those formats in turn", (i) => (CALLS[i % CALLS.length] as (i: number) => Call)(i)),
];
