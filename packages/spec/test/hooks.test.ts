import { AsyncLocalStorage } from "node:async_hooks";
import {
  afterAll,
  afterEach,
  aroundAll,
  aroundEach,
  beforeAll,
  beforeEach,
  context,
  describe,
  it,
  Spec,
} from "@crystal-ts/spec";
import * as vitest from "vitest";

const { expect, test } = vitest;
const events = [];
const note = (name) => async () => events.push(await name);
const wrap = (name) => async (procsy) => {
  events.push(`${name}(`);
  await procsy.run();
  events.push(`)${name}`);
};

vitest.aroundAll(async (runFile) => {
  await runFile();
  expect(events.at(-1)).toBe("end");
});

Spec.beforeSuite(note("suite"));
Spec.afterSuite(note("end"));
Spec.beforeEach(note("b0"));
Spec.afterEach(note("a0"));
Spec.aroundEach(wrap("e0"));

describe("outer", () => {
  beforeEach(note("b1"));
  beforeEach(note("b2"));
  afterEach(note("a1"));
  afterEach(note("a2"));
  beforeAll(note("B1"));
  beforeAll(note("B2"));
  afterAll(note("A1"));
  afterAll(note("A2"));
  aroundEach(wrap("e1"));
  aroundAll(wrap("G1"));
  aroundAll(wrap("G2"));
  context("inner", () => {
    it("sees the hooks declared after it", () => {
      expect(events.at(-1)).toBe("b3");
      events.push("it");
    });
    beforeEach(note("b3"));
    afterEach(note("a3"));
    aroundEach(wrap("e2"));
    aroundAll(wrap("G3"));
  });
});

test("hooks run in Crystal's order", () => {
  expect(events.join(" ")).toBe(
    "suite G1( G2( B1 B2 G3( e0( e1( e2( b0 b1 b2 b3 it a3 a2 a1 a0 )e2 )e1 )e0 )G3 A2 A1 )G2 )G1",
  );
});

describe("around hooks", { tags: "outer" }, () => {
  const storage = new AsyncLocalStorage();
  let runs = 0;
  aroundAll((group) => storage.run([group.exampleGroup], group.run));
  aroundEach(async ({ example, run }) => {
    await storage.run([...storage.getStore(), example], run);
    await storage.run([...storage.getStore(), example], run);
  });
  afterAll(() => expect(runs).toBe(2));

  it("know their subject, and pass their async context on", { tags: ["inner"] }, () => {
    runs++;
    const [group, example] = storage.getStore();
    expect(group).toBeInstanceOf(Spec.ExampleGroup);
    expect(example).toBeInstanceOf(Spec.Example);
    expect(example.parent).toBe(group);
    expect([group.description, group.parent]).toEqual(["around hooks", null]);
    expect([[...example.tags], [...example.allTags]]).toEqual([["inner"], ["inner", "outer"]]);
    expect([example.file, example.isFocus()]).toEqual([import.meta.filename, false]);
  });
});

describe("vitest's own groups and hooks", () => {
  const seen = [];
  beforeEach(() => seen.push("ours"));
  vitest.describe("nest inside", () => {
    vitest.beforeEach(() => void seen.push("theirs"));
    beforeEach(() => seen.push("ours inside"));
    it("and apply", () => expect(seen).toEqual(["theirs", "ours", "ours inside"]));
  });
});

const refusals = [beforeEach, afterEach, aroundEach, beforeAll, afterAll, aroundAll].map((hook) => {
  try {
    return hook(() => {});
  } catch (error) {
    return error.message;
  }
});

test("a group's hook is refused at the top level", () => {
  const names = "before_each after_each around_each before_all after_all around_all".split(" ");
  expect(refusals).toEqual(
    names.map((name) => `Can't call \`${name}\` outside of a describe/context`),
  );
});

test("a missing block or an unknown option is refused", () => {
  expect(() => it("no block")).toThrow('Expected a function as the last argument, not "no block"');
  expect(() => describe("x", { only: true }, () => {})).toThrow("timeout, not {only: true}");
});
