import {
  arrayOf,
  Float64,
  Int32,
  nilable,
  RecordStruct,
  record,
  unchecked,
  withDefault,
} from "@crystal-ts/namedtuple";
import { expectTypeOf, test } from "vitest";

const Point = record("Point", { x: 0, y: withDefault(Float64, 0) });
class Hit extends record(
  "Hit",
  { path: String },
  { status: Int32 },
  { query: withDefault(nilable(String), null) },
) {
  isOk(): boolean {
    return this.status < 400;
  }
}

test("fields are inferred and read-only", () => {
  const hit = new Hit("/", 200);
  expectTypeOf(hit.path).toEqualTypeOf<string>();
  expectTypeOf(hit.query).toEqualTypeOf<string | null>();
  expectTypeOf(new Point().x).toEqualTypeOf<number>();
  expectTypeOf(new (record("Flag", { on: false }))().on).toEqualTypeOf<boolean>();
  // @ts-expect-error read-only
  hit.status = 500;
  // @ts-expect-error no such field
  hit.method;
});

test("arguments go by position, by name, or both", () => {
  new Point();
  new Point(1);
  new Point(1, 2);
  new Point({ y: 2 });
  new Hit("/", 200, "a=1");
  new Hit("/", { status: 200 });
  new Hit({ status: 200, path: "/", query: undefined });
  // @ts-expect-error too many
  new Point(1, 2, 3);
  // @ts-expect-error swapped
  new Hit(200, "/");
  // @ts-expect-error status is missing
  new Hit("/");
  // @ts-expect-error status is missing
  new Hit({ path: "/" });
  // @ts-expect-error no such field
  new Hit({ path: "/", status: 200, method: "GET" });
  // @ts-expect-error no such field
  new Point({ x: 1, z: 1 });
  // @ts-expect-error given twice
  new Hit("/", { path: "/", status: 200 });
});

test("fields of different types that share an object go only by name", () => {
  const User = record("User", { name: String, age: Int32 });
  new User({ name: "Ada", age: 36 });
  // @ts-expect-error their order is unknown
  new User(36, "Ada");
});

test("copyWith and clone keep the class", () => {
  expectTypeOf(new Hit("/", 200).copyWith({ status: 404 })).toEqualTypeOf<Hit>();
  expectTypeOf(new Hit("/", 200).clone().isOk()).toEqualTypeOf<boolean>();
  expectTypeOf(new Point().copyWith({ x: 1 }).y).toEqualTypeOf<number>();
  // @ts-expect-error wrong type
  new Point().copyWith({ x: "1" });
  // @ts-expect-error no such field
  new Point().copyWith({ z: 1 });
});

test("records nest, and take any TypeScript type", () => {
  const Route = record(
    "Route",
    { stops: arrayOf(Point) },
    { last: Hit },
    { kind: unchecked<"bus" | "tram">() },
  );
  const route = new Route([new Point()], new Hit("/", 200), "bus");
  expectTypeOf(route.stops).toEqualTypeOf<InstanceType<typeof Point>[]>();
  expectTypeOf(route.last).toEqualTypeOf<Hit>();
  // @ts-expect-error not in the union
  route.copyWith({ kind: "boat" });
});

test("a record has its parent's methods", () => {
  abstract class Shape extends RecordStruct {
    abstract readonly sides: number;
    isRound(): boolean {
      return this.sides === 0;
    }
  }
  const Polygon = record("Polygon", Shape, { sides: Int32 });
  expectTypeOf(new Polygon(3).copyWith({ sides: 4 }).isRound()).toEqualTypeOf<boolean>();
  expectTypeOf(new Polygon(3)).toExtend<Shape>();
  // @ts-expect-error no such field
  new Polygon(3).copyWith({ corners: 4 });
  // @ts-expect-error a parent extends RecordStruct
  record("Bad", Date, { day: 1 });
});

test("a wrong declaration does not compile", () => {
  // @ts-expect-error the default is not of the type
  withDefault(Int32, "0");
  // @ts-expect-error the field would hide a method
  record("Bad", { clone: String });
});
