import { ArgumentError, buildString, equals, inspect, KeyError } from "@crystal-ts/core";
import { Params, URI } from "@crystal-ts/uri";
import { describe, expect, test } from "vitest";

const sample = () => Params.parse("tag=red&page=2;tag=dark+blue&flag");

describe("reading", () => {
  test("groups values under each name", () => {
    expect(URI.Params).toBe(Params);
    expect(sample().inspect()).toBe(
      'URI::Params{"tag" => ["red", "dark blue"], "page" => ["2"], "flag" => [""]}',
    );
    expect(inspect(new Params())).toBe("URI::Params{}");
  });

  test("a block gets the pairs in the order written", () => {
    const seen = [];
    Params.parse("a=1&&b==2&a=3&=", (name, value) => seen.push(`${name}:${value}`));
    expect(seen).toEqual(["a:1", "b:=2", "a:3", ":"]);
  });

  test("lookups of a present name", () => {
    const params = sample();
    expect([params.get("tag"), params.getOrNull("tag")]).toEqual(["red", "red"]);
    expect(params.fetch("flag", "none")).toBe("");
    expect(params.fetchAll("tag")).toEqual(["red", "dark blue"]);
    expect([params.hasKey("flag"), params.isEmpty(), params.size]).toEqual([true, false, 4]);
  });

  test("lookups of an absent name", () => {
    const params = new Params();
    expect(() => params.get("id")).toThrow(new KeyError('Missing param name: "id"'));
    expect([params.getOrNull("id"), params.fetch("id", 0)]).toEqual([null, 0]);
    expect(params.fetch("id", (name) => `no ${name}`)).toBe("no id");
    expect(params.fetchAll("id")).toEqual([]);
    expect([params.hasKey("constructor"), params.isEmpty()]).toEqual([false, true]);
  });

  test("each, its iterator, toA and toH", () => {
    const params = Params.parse("a=1&b=2&a=3");
    const seen = [];
    params.each((name, value) => seen.push([name, value]));
    expect(inspect(params.toA())).toBe('[{"a", "1"}, {"a", "3"}, {"b", "2"}]');
    expect([seen, [...params.each()], [...params]]).toEqual(Array(3).fill(params.toA()));
    expect(inspect(params.toH())).toBe('{"a" => "3", "b" => "2"}');
  });

  test("__proto__ is a name like any other", () => {
    expect(Params.parse("__proto__=x").get("__proto__")).toBe("x");
  });

  test("100,000 parameters", () => {
    const query = Array.from({ length: 100_000 }, (_, index) => `k${index}=${index}`).join("&");
    const params = Params.parse(query);
    expect([params.size, params.get("k99999")]).toEqual([100_000, "99999"]);
    expect(params.toString() === query).toBe(true);
  });
});

describe("changing", () => {
  test("set, setAll and add", () => {
    const params = sample();
    params.set("tag", "green");
    params.set("id", ["1", "2"]);
    params.setAll("page", ["3", "4"]);
    expect(params.add("flag", "on")).toEqual(["on"]);
    expect(params.toString()).toBe("tag=green&page=3&page=4&flag=on&id=1&id=2");
  });

  test("delete takes one value, and deleteAll every one", () => {
    const params = sample();
    expect([params.delete("tag"), params.delete("page")]).toEqual(["red", "2"]);
    expect([params.deleteAll("tag"), params.deleteAll("tag")]).toEqual([["dark blue"], null]);
    expect(() => params.delete("page")).toThrow(new KeyError('Missing hash key: "page"'));
  });

  test("merge copies, and mergeInPlace does not", () => {
    const [params, other] = [Params.parse("a=1&b=2"), Params.parse("a=3&c=4")];
    expect(params.merge(other).toString()).toBe("a=3&b=2&c=4");
    expect(params.mergeInPlace(other, { replace: false })).toBe(params);
    expect(params.toString()).toBe("a=1&a=3&b=2&c=4");
  });

  test.each(["clone", "dup"])("%s has lists of its own", (copy) => {
    const params = sample();
    params[copy]().add("tag", "green");
    expect(params[copy]()).toEqual(sample());
  });

  test("a Map given to the constructor is shared", () => {
    const map = new Map([["a", ["1"]]]);
    new Params(map).add("a", "2");
    expect(map.get("a")).toEqual(["1", "2"]);
  });
});

test.each([
  ["a=1&b=2", "b=2&a=1", true],
  ["a=1&a=2", "a=2&a=1", false],
  ["a=1", "a=1&a=1", false],
  ["a=1", "a=1&b=2", false],
  ["a=1", "b=1", false],
])("%s == %s is %s", (left, right, expected) => {
  expect(equals(Params.parse(left), Params.parse(right))).toBe(expected);
});

describe("writing", () => {
  const fill = (form) => form.add("a b", ["c&d", "e"]).add("none", null);

  test("build returns a query or writes it", () => {
    expect(Params.build(fill)).toBe("a+b=c%26d&a+b=e&none=");
    expect(Params.build({ spaceToPlus: false }, fill)).toBe("a%20b=c%26d&a%20b=e&none=");
    expect(buildString((io) => Params.build(io, fill))).toBe(Params.build(fill));
    expect(buildString((io) => fill(new Params.Builder(io, { spaceToPlus: false })))).toBe(
      buildString((io) => Params.build(io, { spaceToPlus: false }, fill)),
    );
  });

  test("encode takes a Map or an object, whatever its keys", () => {
    const source = { write: "x y", size: ["1", "2"] };
    for (const each of [source, new Map(Object.entries(source))]) {
      expect(Params.encode(each)).toBe("write=x+y&size=1&size=2");
      expect(buildString((io) => Params.encode(io, each))).toBe("write=x+y&size=1&size=2");
    }
    expect(() => Params.encode("a=1")).toThrow(ArgumentError);
  });

  test("toString and inspect take an IO", () => {
    const params = new Params({ q: "a b" });
    expect(params.toString({ spaceToPlus: false })).toBe("q=a%20b");
    expect(buildString((io) => params.toString(io))).toBe("q=a+b");
    expect(buildString((io) => params.inspect(io))).toBe('URI::Params{"q" => ["a b"]}');
  });
});
