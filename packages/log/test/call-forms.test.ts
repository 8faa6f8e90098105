import { buildString } from "@crystal-ts/core";
import { Log } from "@crystal-ts/log";
import { expect, it } from "vitest";

class Silent extends Log.Backend {
  write() {}
}

it("takes a backend's dispatcher by name", () => {
  const dispatcher = new Log.SyncDispatcher();
  expect(new Silent({ dispatchMode: "direct" }).dispatcher).toBe(Log.DirectDispatcher);
  expect(new Silent({ dispatcher }).dispatcher).toBe(dispatcher);
});

it("takes the parent and entries of metadata by name", () => {
  const parent = new Log.Metadata({ entries: { a: 1 } });
  expect(new Log.Metadata({ parent, entries: { b: 2 } }).toString()).toBe("a: 1, b: 2");
});

it("gives an iterator from each with no block", () => {
  const pairs = Log.Metadata.build({ a: 1 }).each();
  expect(Array.from(pairs, ([key, value]) => [key, value.raw])).toEqual([["a", 1]]);
});

it("writes metadata and its values to an IO", () => {
  const data = Log.Metadata.build({ a: "x" });
  expect(buildString((io) => data.toString(io))).toBe('a: "x"');
  expect(buildString((io) => data.get("a").toString(io))).toBe("x");
  expect(buildString((io) => data.get("a").inspect(io))).toBe('"x"');
});

it.each(Log.DispatchMode.values())("only one dispatch mode is $name", (mode) => {
  expect(Log.DispatchMode.values().filter((each) => each[`is${mode.name}`]())).toEqual([mode]);
});
