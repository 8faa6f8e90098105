import { ArgumentError, equals, inspect } from "@crystal-ts/core";
import {
  arrayOf,
  Float64,
  hashOf,
  Int32,
  nilable,
  RecordStruct,
  record,
  unchecked,
  withDefault,
} from "@crystal-ts/namedtuple";
import { describe, expect, test } from "vitest";

const Point = record("Point", { x: 0, y: 0 });
const Hit = record(
  "Hit",
  { path: String },
  { status: Int32 },
  { query: withDefault(nilable(String), "-") },
);

describe("arguments", () => {
  test.each([
    [[], 0, 0],
    [[1], 1, 0],
    [[1, 2], 1, 2],
    [[{}], 0, 0],
    [[{ y: 2 }], 0, 2],
    [[1, { y: 2 }], 1, 2],
    [[undefined, 2], 0, 2],
    [[{ x: undefined }], 0, 0],
  ])("%j", (args, x, y) => {
    expect({ ...new Point(...args) }).toEqual({ x, y });
  });

  test("undefined is nil where a field can be nil", () => {
    expect(new Hit("/", 200).query).toBe("-");
    expect(new Hit("/", 200, undefined).query).toBeNull();
    expect(new Hit("/", 200, { query: undefined }).query).toBeNull();
    expect(new Hit("/", 200).copyWith({ query: undefined, status: undefined }).inspect()).toBe(
      'Hit(@path="/", @status=200, @query=nil)',
    );
  });

  test.each([
    [["/"], "is missing its argument status"],
    [[{ status: 200 }], "is missing its argument path"],
    [["/", 200, "", 1], "takes at most 3 arguments, but was given 4"],
    [["/", { status: 200, verb: "GET" }], "has no field named verb"],
    [["/", { path: "/", status: 200 }], "was given path twice"],
  ])("refuses %j", (args, problem) => {
    expect(() => new Hit(...args)).toThrow(new ArgumentError(`Record Hit ${problem}`));
  });

  test("a field may hold a plain object", () => {
    const Box = record("Box", { item: unchecked() });
    expect(new Box({ a: 1 }).item).toEqual({ a: 1 });
    expect(new Box({}).item).toEqual({});
    expect(new Box({ item: 1 }).item).toBe(1);
    const nested = new Box({ item: { item: 1 } });
    expect([nested.item, nested.copyWith().item, nested.clone().item]).toEqual(
      Array(3).fill({ item: 1 }),
    );
    expect(new (record("Job", { options: { retries: 1 } }))({ retries: 2 }).options.retries).toBe(
      2,
    );
  });

  test("each record gets a default of its own", () => {
    let issued = 0;
    const Order = record("Order", { lines: [], id: withDefault(Int32, () => ++issued) });
    new Order().lines.push(1);
    expect(new Order().inspect()).toBe("Order(@lines=[], @id=2)");
    expect([new Order({ id: 9 }).id, issued]).toEqual([9, 2]);
  });
});

describe("a record", () => {
  test("is frozen", () => {
    expect(() => Object.assign(new Point(), { x: 1 })).toThrow(TypeError);
  });

  test("equals one of its class with equal fields", () => {
    expect(equals(new Point(1, 2), new Point({ y: 2, x: 1 }))).toBe(true);
    const others = [new Point(2, 1), { x: 1, y: 2 }, new (record("Point", { x: 1, y: 2 }))()];
    expect(others.filter((other) => equals(new Point(1, 2), other))).toEqual([]);
  });

  test("prints Crystal's names, and floats as floats", () => {
    const Trace = record("Geo::Trace", {
      topSpeed: Float64,
      legs: hashOf(String, arrayOf(Float64)),
    });
    const trace = new Trace(3, new Map([["a", [1]]]));
    expect(`${trace}`).toBe('Geo::Trace(@top_speed=3.0, @legs={"a" => [1.0]})');
    expect(trace.topSpeed).toBe(3);
  });

  test("copyWith changes a copy and shares the rest, and clone shares nothing", () => {
    const original = new (record("Bag", { size: 0, items: [1] }))();
    const copy = original.copyWith({ size: 3 });
    expect([original.size, copy.size]).toEqual([0, 3]);
    expect(copy.items).toBe(original.items);
    expect(original.clone().items).not.toBe(original.items);
    expect(original.clone().equals(original)).toBe(true);
    expect(() => original.copyWith({ z: 1 })).toThrow("Record Bag has no field named z");
    expect(() => original.copyWith(3)).toThrow("Expected an object of changes, not 3");
  });
});

describe("declaring", () => {
  test("a subclass adds methods, and its constructor sees copies too", () => {
    class Span extends record("Text::Span", { from: Int32, to: Int32 }) {
      constructor(from, to) {
        if (from > to) throw new ArgumentError("backward");
        super(from, to);
      }

      get length() {
        return this.to - this.from;
      }
    }
    expect(new Span(1, 4).copyWith({ to: 9 }).length).toBe(8);
    expect(inspect(new Span(1, 4).clone())).toBe("Text::Span(@from=1, @to=4)");
    expect(() => new Span(1, 4).copyWith({ to: 0 })).toThrow("backward");
  });

  test("records may share a parent", () => {
    class Shape extends RecordStruct {
      isRound() {
        return this.sides === 0;
      }
    }
    const circle = new (record("Circle", Shape, { sides: 0 }))();
    expect(circle.clone()).toBeInstanceOf(Shape);
    expect([circle.isRound(), circle.copyWith({ sides: 3 }).isRound()]).toEqual([true, false]);
    expect(circle.inspect()).toBe("Circle(@sides=0)");
    expect(() => new Shape()).toThrow(ArgumentError);
  });

  test.each([
    [[{ x: 0 }], "Expected a record's name, not {x: 0}"],
    [["A", "x"], 'Expected an object of fields for A, not "x"'],
    [["A", { x: 0 }, { x: 1 }], "Record A has two fields named x"],
    [["A", { x: () => 1 }], "Expected a type or a class, not #<Proc"],
    [["A", { equals: 0 }], "Record A cannot have a field named equals, which would hide a method"],
    [["A", JSON.parse('{"__proto__": 0}')], "Record A cannot have a field named __proto__"],
  ])("refuses %j", (args, message) => {
    expect(() => record(...args)).toThrow(message);
  });
});

test("a default with a fraction makes the field a Float64", () => {
  const Retry = record("Retry", { delay: 0.2 });
  expect([new Retry(), new Retry(1)].map(inspect)).toEqual([
    "Retry(@delay=0.2)",
    "Retry(@delay=1.0)",
  ]);
});
