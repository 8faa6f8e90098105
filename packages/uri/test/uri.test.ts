import { inspect as nodeInspect } from "node:util";
import { buildString, equals, OverflowError, prettyInspect, toS } from "@crystal-ts/core";
import { Params, URI } from "@crystal-ts/uri";
import { describe, expect, onTestFinished, test } from "vitest";

const FULL = "HTTPS://ann+lee:p%40ss@Shop.Example:8443/a%20b/c?id=7&by=date#row-2";

describe("parse", () => {
  test("decodes the userinfo and host, and leaves the rest encoded", () => {
    expect(URI.parse(FULL)).toMatchObject({
      scheme: "https",
      user: "ann lee",
      password: "p@ss",
      host: "Shop.Example",
      port: 8443,
      path: "/a%20b/c",
      query: "id=7&by=date",
      fragment: "row-2",
    });
  });

  test("tells an empty component from an absent one", () => {
    expect(URI.parse("//?#")).toMatchObject({ host: "", path: "", query: "", fragment: "" });
    expect(URI.parse("")).toMatchObject({ host: null, path: "", query: null, fragment: null });
  });

  test("strips white space, but not a byte-order mark", () => {
    expect(URI.parse("\u3000 http://h/\r\n").toString()).toBe("http://h/");
    expect(URI.parse("\ufeffhttp://h/").scheme).toBeNull();
  });

  test("refuses a bad port, at its offset in bytes", () => {
    expect(() => URI.parse("//é:8x")).toThrow(
      new URI.Error("Invalid URI: bad port at character 6"),
    );
    expect(URI.parse("//h:2147483647").port).toBe(2 ** 31 - 1);
    expect(() => URI.parse("//h:2147483648")).toThrow(OverflowError);
  });
});

describe("components", () => {
  test("are given by position, by name, or both", () => {
    const text = "ftp://u:p@h:21/f?q#x";
    const named = { path: "/f", query: "q", user: "u", password: "p", fragment: "x" };
    expect(new URI("ftp", "h", 21, "/f", "q", "u", "p", "x").toString()).toBe(text);
    expect(new URI("ftp", "h", 21, named).toString()).toBe(text);
    expect(new URI({ scheme: "ftp", host: "h", port: 21, ...named }).toString()).toBe(text);
    expect(new URI().toString()).toBe("");
  });

  test("a query may be given as Params", () => {
    const query = new Params({ q: "a b" });
    expect(new URI({ query }).query).toBe("q=a+b");
    expect(new URI(null, null, null, "/", query).toString()).toBe("/?q=a+b");
  });

  test("each can be set", () => {
    const uri = new URI();
    Object.assign(uri, { scheme: "ws", host: "h", port: 0, path: "p", query: "", fragment: "f" });
    Object.assign(uri, { user: "a@b", password: "c:d" });
    expect(uri.toString()).toBe("ws://a%40b:c%3Ad@h:0/p?#f");
  });

  test("an IPv6 host gains brackets, and its hostname has none", () => {
    const uri = URI.parse("http://h/");
    uri.host = "::1";
    expect([uri.host, uri.hostname, uri.toString()]).toEqual(["[::1]", "::1", "http://[::1]/"]);
    expect(["[::1]", "[x", "h"].map(URI.unwrapIpv6)).toEqual(["::1", "[x", "h"]);
  });

  test("a host cannot smuggle in another component", () => {
    expect(new URI("http", "a/b@c#d").toString()).toBe("http://a%2Fb%40c%23d");
  });

  test("userinfo and authority", () => {
    const uri = URI.parse(FULL);
    expect(uri.userinfo).toBe("ann+lee:p%40ss");
    expect(uri.authority).toBe("ann+lee:p%40ss@Shop.Example:8443");
    expect(buildString((io) => uri.writeAuthority(io))).toBe(uri.authority);
    expect(URI.parse("/p")).toMatchObject({ userinfo: null, authority: null });
  });

  test.each([
    ["http://h/posts?id=3#top", "/posts?id=3", "/posts?id=3"],
    ["http://h?", "/", "/"],
    ["about:?x", "?x", "/?x"],
  ])("the request target and full path of %s", (text, requestTarget, fullPath) => {
    expect(URI.parse(text)).toMatchObject({ requestTarget, fullPath });
  });

  test.each([
    ["mailto:ann@example.org", true, true],
    ["file:/etc", true, false],
    ["//h/p", false, false],
  ])("whether %s is absolute and opaque", (text, absolute, opaque) => {
    const uri = URI.parse(text);
    expect([uri.isAbsolute(), !uri.isRelative(), uri.isOpaque()]).toEqual([
      absolute,
      absolute,
      opaque,
    ]);
  });

  test("query parameters reach the URI only when they are stored", () => {
    const uri = URI.parse("/?a=1");
    const params = uri.queryParams;
    params.add("b", "2");
    expect(uri.query).toBe("a=1");
    uri.queryParams = params;
    expect(uri.updateQueryParams((stored) => stored.delete("a"))).toBe(uri);
    expect(uri.query).toBe("b=2");
  });
});

describe("normal form", () => {
  test("normalize copies, and normalizeInPlace does not", () => {
    const uri = URI.parse("HTTP://Docs.EXAMPLE:80/./old/../new/");
    expect(uri.normalize().toString()).toBe("http://docs.example/new/");
    expect(uri.port).toBe(80);
    expect(uri.normalizeInPlace()).toBe(uri);
    expect(uri.toString()).toBe("http://docs.example/new/");
  });

  test("default ports can be added and removed", () => {
    onTestFinished(() => URI.setDefaultPort("demo", null));
    expect([URI.defaultPort("HTTP"), URI.defaultPort("demo")]).toEqual([80, null]);
    URI.setDefaultPort("Demo", 9999);
    expect(URI.parse("demo://h:9999").normalize().port).toBeNull();
    URI.setDefaultPort("demo", null);
    expect(URI.defaultPort("demo")).toBeNull();
  });

  test("a million dot segments need no deep stack", () => {
    const path = `${"/a".repeat(500_000)}${"/..".repeat(500_001)}/end`;
    expect(new URI({ path }).normalize().path).toBe("/end");
  });
});

describe("references", () => {
  const base = URI.parse("http://h/a/b/page?q");

  test.each([
    ["img.png", "http://h/a/b/img.png"],
    ["../c/", "http://h/a/c/"],
    ["?r", "http://h/a/b/page?r"],
    ["./x:y", "http://h/a/b/x:y"],
    ["ftp://other/", "ftp://other/"],
  ])("%s leads to %s, and back", (reference, target) => {
    expect(base.resolve(reference).toString()).toBe(target);
    expect(base.relativize(target).toString()).toBe(reference);
  });

  test("a URI that is passed in is not changed", () => {
    const [reference, target] = [URI.parse("x"), URI.parse("http://h/y")];
    base.resolve(reference);
    base.relativize(target);
    expect(`${reference} ${target}`).toBe("x http://h/y");
  });
});

describe("as a value", () => {
  test("is equal by components, with no normalizing", () => {
    const uri = URI.parse(FULL);
    expect(equals([uri], [uri.dup()])).toBe(true);
    expect(uri.equals(uri.normalize())).toBe(false);
    expect(uri.equals(uri.toString())).toBe(false);
    expect(URI.parse("//a")).not.toEqual(URI.parse("//b"));
  });

  test("is text to toS, an IO and JSON", () => {
    const uri = URI.parse("a:b");
    expect([toS(uri), buildString((io) => uri.toString(io))]).toEqual(["a:b", "a:b"]);
    expect(JSON.stringify({ uri })).toBe('{"uri":"a:b"}');
  });

  test("inspects its components, in the console too", () => {
    const uri = URI.parse("http://h:1");
    const fields = '@scheme="http", @host="h", @port=1, @path="", @query=nil, @user=nil';
    expect(uri.inspect()).toMatch(new RegExp(`^#<URI:0x[0-9a-f]+ ${fields}, `));
    expect(nodeInspect(uri)).toBe(buildString((io) => uri.inspect(io)));
    expect(prettyInspect(uri)).toContain('\n @host="h",\n @password=nil,\n');
  });
});
