import { type Params, URI } from "@crystal-ts/uri";
import fastUri, { type URIComponent } from "fast-uri";
import type { Job } from "../harness.js";

const COUNT = 2000;

const ORIGINS = [
  "https://www.example.com",
  "https://api.shop.example:8443",
  "http://localhost:3000",
  "https://cdn7.static.example.net",
  "http://192.168.1.20:8080",
  "https://deploy:s3cret@git.example.org",
  "ftp://mirror.example",
  "https://en.encyclopedia.example",
  "http://[2001:db8::7]:9200",
];
const PATHS = [
  "/",
  "/index.html",
  "/v2/orders/48213/items",
  "/assets/js/vendor.9f86d081884c7d65.min.js",
  "/wiki/S%C3%A3o_Paulo",
  "/blog/2024/05/how-we-halved-our-build-times",
  "/search",
];
const FRAGMENTS = ["", "", "", "#top", "#section-4.2"];
const NAMES = ["q", "page", "id", "sort", "utm_source", "redirect_uri", "tag", "filter[status]"];
const VALUES = [
  "42",
  "newsletter",
  "red running shoes",
  "ana.lima@example.com",
  "2024-05-17T09:30:00Z",
  "https://app.example/callback?state=xyz",
  "Crème brûlée",
  "f47ac10b-58cc-4372-a567-0e02b2c3d479",
  "東京 ホテル",
  "price_asc",
  "Thanks, the parcel arrived on time & in one piece",
];

function cycle(items: readonly string[], index: number): string {
  return items[index % items.length] as string;
}

/** Flat strings, as read from a file or a socket, and not the ropes that concatenation makes. */
function inputs(make: (index: number) => string): string[] {
  return Array.from({ length: COUNT }, (_, index) => Buffer.from(make(index)).toString());
}

function query(seed: number, pairs: number): string {
  const pair = (_: unknown, at: number): [string, string] => [
    cycle(NAMES, seed + at * 3),
    cycle(VALUES, seed + at * 7),
  ];
  return new URLSearchParams(Array.from({ length: pairs }, pair)).toString();
}

const urls = inputs((index) => {
  const search = index % 4 < 2 ? "" : `?${query(index, 1 + (index % 3))}`;
  return cycle(ORIGINS, index) + cycle(PATHS, index) + search + cycle(FRAGMENTS, index);
});
const fields = inputs((index) => cycle(VALUES, index) + (index % 3 === 0 ? index : ""));
const encodedFields = inputs((index) => encodeURIComponent(fields[index] as string));
const queries = inputs((index) => query(index, 1 + (index % 8)));

function located(parsed: URI | URL | URIComponent): string[] {
  if (parsed instanceof URL) {
    return [URI.unwrapIpv6(parsed.hostname), parsed.port, parsed.pathname, parsed.search.slice(1)];
  }
  const { host, port, path, query } = parsed;
  return [URI.unwrapIpv6(host ?? ""), String(port ?? ""), path ?? "", query ?? ""];
}

const parsing = {
  operations: COUNT,
  ours: () => urls.map((url) => URI.parse(url)),
  outcome: (all: (URI | URL | URIComponent)[]) => all.map(located),
};

export const jobs: Job[] = [
  {
    ...parsing,
    name: "URI.parse beside URL",
    peers: { URL: () => urls.map((url) => new URL(url)) },
    goal: 2,
  },
  {
    ...parsing,
    name: "URI.parse beside fast-uri",
    peers: { "fast-uri": () => urls.map((url) => fastUri.parse(url)) },
    goal: 5,
  },
  // Joining the results makes each contender pay for any concatenation that the engine put off.
  {
    name: "URI.encodeWwwForm",
    operations: COUNT,
    ours: () => fields.map((field) => URI.encodeWwwForm(field)).join("&"),
    peers: { encodeURIComponent: () => fields.map((field) => encodeURIComponent(field)).join("&") },
    goal: 1,
    outcome: (form: string) => form.replaceAll("+", "%20"),
  },
  {
    name: "URI.decode",
    operations: COUNT,
    ours: () => encodedFields.map((field) => URI.decode(field)).join("\n"),
    peers: {
      decodeURIComponent: () => encodedFields.map((field) => decodeURIComponent(field)).join("\n"),
    },
    goal: 1,
  },
  {
    name: "URI.Params.parse",
    operations: COUNT,
    ours: () => queries.map((text) => URI.Params.parse(text)),
    peers: { URLSearchParams: () => queries.map((text) => new URLSearchParams(text)) },
    goal: 1,
    outcome: (all: (Params | URLSearchParams)[]) => all.map((params) => [...params]),
  },
];
