var __extends =
  (this && this.__extends) ||
  (() => {
    var extendStatics = (d, b) => {
      extendStatics =
        Object.setPrototypeOf ||
        ({ __proto__: [] } instanceof Array &&
          ((d, b) => {
            d.__proto__ = b;
          })) ||
        ((d, b) => {
          for (var p in b) if (Object.hasOwn(b, p)) d[p] = b[p];
        });
      return extendStatics(d, b);
    };
    return (d, b) => {
      if (typeof b !== "function" && b !== null)
        throw new TypeError("Class extends value " + String(b) + " is not a constructor or null");
      extendStatics(d, b);
      function __() {
        this.constructor = d;
      }
      d.prototype = b === null ? Object.create(b) : ((__.prototype = b.prototype), new __());
    };
  })();
Object.defineProperty(exports, "__esModule", { value: true });
var namedtuple_1 = require("@crystal-ts/namedtuple");
var vitest_1 = require("vitest");
var Point = (0, namedtuple_1.record)("Point", {
  x: 0,
  y: (0, namedtuple_1.withDefault)(namedtuple_1.Float64, 0),
});
var Hit = /** @class */ ((_super) => {
  __extends(Hit, _super);
  function Hit() {
    return (_super !== null && _super.apply(this, arguments)) || this;
  }
  Hit.prototype.isOk = function () {
    return this.status < 400;
  };
  return Hit;
})(
  (0, namedtuple_1.record)(
    "Hit",
    { path: String },
    { status: namedtuple_1.Int32 },
    { query: (0, namedtuple_1.withDefault)((0, namedtuple_1.nilable)(String), null) },
  ),
);
(0, vitest_1.test)("fields are inferred and read-only", () => {
  var hit = new Hit("/", 200);
  (0, vitest_1.expectTypeOf)(hit.path).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(hit.query).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(new Point().x).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(
    new ((0, namedtuple_1.record)("Flag", { on: false }))().on,
  ).toEqualTypeOf();
  // @ts-expect-error read-only
  hit.status = 500;
  // @ts-expect-error no such field
  hit.method;
});
(0, vitest_1.test)("arguments go by position, by name, or both", () => {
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
(0, vitest_1.test)("fields of different types that share an object go only by name", () => {
  var User = (0, namedtuple_1.record)("User", { name: String, age: namedtuple_1.Int32 });
  new User({ name: "Ada", age: 36 });
  // @ts-expect-error their order is unknown
  new User(36, "Ada");
});
(0, vitest_1.test)("copyWith and clone keep the class", () => {
  (0, vitest_1.expectTypeOf)(new Hit("/", 200).copyWith({ status: 404 })).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(new Hit("/", 200).clone().isOk()).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(new Point().copyWith({ x: 1 }).y).toEqualTypeOf();
  // @ts-expect-error wrong type
  new Point().copyWith({ x: "1" });
  // @ts-expect-error no such field
  new Point().copyWith({ z: 1 });
});
(0, vitest_1.test)("records nest, and take any TypeScript type", () => {
  var Route = (0, namedtuple_1.record)(
    "Route",
    { stops: (0, namedtuple_1.arrayOf)(Point) },
    { last: Hit },
    { kind: (0, namedtuple_1.unchecked)() },
  );
  var route = new Route([new Point()], new Hit("/", 200), "bus");
  (0, vitest_1.expectTypeOf)(route.stops).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(route.last).toEqualTypeOf();
  // @ts-expect-error not in the union
  route.copyWith({ kind: "boat" });
});
(0, vitest_1.test)("a record has its parent's methods", () => {
  var Shape = /** @class */ ((_super) => {
    __extends(Shape, _super);
    function Shape() {
      return (_super !== null && _super.apply(this, arguments)) || this;
    }
    Shape.prototype.isRound = function () {
      return this.sides === 0;
    };
    return Shape;
  })(namedtuple_1.RecordStruct);
  var Polygon = (0, namedtuple_1.record)("Polygon", Shape, { sides: namedtuple_1.Int32 });
  (0, vitest_1.expectTypeOf)(new Polygon(3).copyWith({ sides: 4 }).isRound()).toEqualTypeOf();
  (0, vitest_1.expectTypeOf)(new Polygon(3)).toExtend();
  // @ts-expect-error no such field
  new Polygon(3).copyWith({ corners: 4 });
  // @ts-expect-error a parent extends RecordStruct
  (0, namedtuple_1.record)("Bad", Date, { day: 1 });
});
(0, vitest_1.test)("a wrong declaration does not compile", () => {
  // @ts-expect-error the default is not of the type
  (0, namedtuple_1.withDefault)(namedtuple_1.Int32, "0");
  // @ts-expect-error the field would hide a method
  (0, namedtuple_1.record)("Bad", { clone: String });
});
