import { type Params, URI } from "@crystal-ts/uri";
import { expectTypeOf, test } from "vitest";

test("only the path is never absent", () => {
  const uri = URI.parse("");
  expectTypeOf(uri.path).toEqualTypeOf<string>();
  expectTypeOf(uri.host).toEqualTypeOf<string | null>();
  // @ts-expect-error: a path cannot be nil
  uri.path = null;
});

test("the constructor checks positions and names", () => {
  expectTypeOf(new URI("http", "h", { port: 80 })).toEqualTypeOf<URI>();
  // @ts-expect-error: the third component is the port
  new URI("http", "h", "/path");
  // @ts-expect-error: no such component
  new URI({ hostname: "h" });
});

test("IO forms return nothing", () => {
  expectTypeOf(URI.encodeWwwForm("a")).toEqualTypeOf<string>();
  expectTypeOf(URI.encodeWwwForm("a", process.stdout)).toEqualTypeOf<void>();
});

test("nested names are types too", () => {
  expectTypeOf<URI.Params>().toEqualTypeOf<Params>();
  URI.Params.build((form) => expectTypeOf(form).toEqualTypeOf<URI.Params.Builder>());
});

test("parameters are text, and fetch adds its fallback's type", () => {
  expectTypeOf(URI.Params.parse("").fetch("a", () => 1)).toEqualTypeOf<string | number>();
  // @ts-expect-error: a number is not a parameter's value
  URI.Params.encode({ page: 1 });
});
