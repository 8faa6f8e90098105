import { ArgumentError, Exception, float, inspect, KeyError, range, tuple } from "@crystal-ts/core";
import { Channel, ExecutionContext, Isolated, moduleJob, ThreadError } from "@crystal-ts/fiber";
import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { ParseError, Point, Secret, Suit } from "./fixtures/jobs.js";
import { fixture, program, raised } from "./support.js";

const [there, back] = [new Channel(), new Channel()];
new Isolated("echo", (there, back) => there.each((value) => back.send(value)), there, back);
afterAll(() => there.close());

const echo = (value) => there.send(value).then(() => back.receive());

describe("a value that crosses threads", () => {
  test("is an equal copy", async () => {
    const anything = fc.anything({
      withBigInt: true,
      withDate: true,
      withMap: true,
      withSet: true,
      withTypedArray: true,
      withUnicodeString: true,
    });
    const property = fc.asyncProperty(anything, async (value) => {
      expect(await echo(value)).toEqual(value);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });

  test("prints as it did", async () => {
    const value = [tuple(1, tuple("\udcff")), float(2), range(1, null), Symbol.for("ok")];
    expect(inspect(await echo(value))).toBe('[{1, {"\\xFF"}}, 2.0, 1.., :ok]');
    expect(await echo([Buffer.from("a"), new URL("a:b")])).toStrictEqual([
      Buffer.from("a"),
      new URL("a:b"),
    ]);
  });

  test("keeps its cycles, its channels and a key called __proto__", async () => {
    const value = Object.assign(JSON.parse('{"__proto__": 1}'), { channel: new Channel() });
    value.self = value;
    const copy = await echo(value);
    expect(copy.self).toBe(copy);
    expect(copy.channel).toBe(value.channel);
    expect(Object.keys(copy)).toEqual(["__proto__", "channel", "self"]);
  });

  test("may be nested to any depth", async () => {
    let [list, depth] = [null, 0];
    for (let n = 0; n < 50_000; n++) list = [list];
    for (let link = await echo(list); link !== null; link = link[0]) depth++;
    expect(depth).toBe(50_000);
  });

  test("may be one of the other packages' values", () => {
    const { stdout, stderr } = program(`
      import { char } from "@crystal-ts/char";
      import { inspect } from "@crystal-ts/core";
      import { namedTuple } from "@crystal-ts/namedtuple";
      import { Location, milliseconds, Span, Time } from "@crystal-ts/time";
      import { URI } from "@crystal-ts/uri";
      const places = [Location.UTC, Location.fixed(-3600), Location.load("Asia/Tokyo")];
      const times = places.map((location) => Time.unixNs(1_700_000_000_123_456_789n).in(location));
      const values = [char("é"), namedTuple({ wait: milliseconds(-1500) }), Span.MAX, URI.parse("a://b/?c"), times];
      const out = new Channel();
      new Isolated("echo", (out, values) => out.send([values, inspect(values)]), out, values);
      const [copy, text] = await out.receive();
      const texts = [text, inspect(values), inspect(copy)].map((each) => each.replace(/0x\\w+/, ""));
      console.log(new Set(texts).size, copy[0] === values[0]);`);
    expect(stdout, stderr).toBe("1 true\n");
  });

  test("keeps a class that is registered", async () => {
    const replies = new Channel();
    const job = moduleJob(fixture("jobs.ts"), "mirror");
    new Isolated("mirror", job, replies, new Point(3), Suit.Hearts, new Secret("hush"));
    const [point, suit, secret] = await replies.receive();
    expect([point.inspect(), suit === Suit.Hearts, secret.reveal()]).toEqual([
      "Point(@x=-3)",
      true,
      "hush!",
    ]);
  });
});

describe("a value that cannot cross", () => {
  test.each([
    [{ deep: [() => {}] }, "Can't send a function to another thread"],
    [Symbol("local"), "Can't send Symbol(local) to another thread: use Symbol.for"],
    [
      new (class User {})(),
      "Can't send an instance of User to another thread: see ExecutionContext.register",
    ],
  ])("is refused at once: %#", async (value, message) => {
    expect(() => new Isolated("job", () => {}, value)).toThrow(new ThreadError(message));
    expect(await raised(there.send(value))).toEqual(new ThreadError(message));
    expect(await echo("still works")).toBe("still works");
  });

  test("keeps the channel that holds it from crossing, and is not lost", async () => {
    const channel = await new Channel(1).send(Math.abs);
    expect(() => new Isolated("job", () => {}, channel)).toThrow(ThreadError);
    expect(await channel.receive()).toBe(Math.abs);
  });

  test("raises in a receiver that lacks its class", async () => {
    class Local {}
    ExecutionContext.register(Local);
    const error = await raised(new Isolated("job", () => {}, new Local()).wait());
    expect(error.message).toMatch(/^Can't receive an instance of Local from another thread/);
  });

  test("raises where its decode fails", async () => {
    const job = (out) => {
      class Fragile {}
      ExecutionContext.register(Fragile, { encode: () => "{", decode: JSON.parse });
      return out.send(new Fragile());
    };
    ExecutionContext.register(class Fragile {}, { encode: String, decode: JSON.parse });
    const out = new Channel();
    new Isolated("job", job, out);
    expect((await raised(out.receive())).message).toMatch(/^Can't decode an instance of Fragile: /);
  });

  test("register refuses a class that it could not copy, or tell from another", () => {
    const hidden = class Hidden {
      #count = 0;
      next = () => this.#count++;
    };
    expect(() => ExecutionContext.register(hidden)).toThrow(
      new ArgumentError("Hidden has #private members, so it needs encode and decode"),
    );
    expect(() => ExecutionContext.register(class Point {})).toThrow(/^Another class is registered/);
  });
});

describe("an exception", () => {
  test("keeps its class, cause, stack and fields", async () => {
    const job = () => {
      function origin() {
        throw Object.assign(new KeyError("no id", new TypeError("why")), { id: 7, retry() {} });
      }
      origin();
    };
    const error = await raised(new Isolated("job", job).wait());
    expect([error.constructor, error.cause.constructor]).toEqual([KeyError, TypeError]);
    expect([error.inspect(), error.id]).toEqual(["#<KeyError:no id>", 7]);
    expect(error.stack).toContain("origin");
  });

  test("of the user's own class needs no registering", async () => {
    const error = await raised(
      new Isolated("job", moduleJob(fixture("jobs.ts"), "parse"), 12).wait(),
    );
    const relayed = await echo(error);
    expect(error instanceof class OtherError extends Exception {}).toBe(false);
    for (const each of [error, relayed]) {
      expect([each instanceof ParseError, each instanceof KeyError]).toEqual([true, false]);
      expect([each.name, each.advice]).toEqual(["ParseError", "look at line 12"]);
    }
  });

  test("need not be an Error", async () => {
    const failWith = (value) =>
      raised(new Isolated("job", (value) => Promise.reject(value), value).wait());
    expect(await failWith("text")).toBe("text");
    expect(await failWith(null)).toBeInstanceOf(Exception);
  });
});
