import { ArgumentError } from "@crystal-ts/core";
import { ArgumentFiles, ExitReason, system } from "@crystal-ts/kernel";
import { expect, test } from "vitest";
import { file } from "./programs.js";

test("system takes its arguments by name", async () => {
  expect(await system("test", { args: ["*", "=", "*"] })).toBe(true);
  await expect(system("test", { args: "a" })).rejects.toThrow(ArgumentError);
});

test("gets takes chomp by position", async () => {
  const input = new ArgumentFiles([file("a\nb,c")]);
  expect([await input.gets(false), await input.gets(",", true)]).toEqual(["a\n", "b"]);
  input.close();
});

test.each(ExitReason.values())("only one exit reason is $name", (reason) => {
  expect(ExitReason.values().filter((each) => each[`is${reason.name}`]())).toEqual([reason]);
});
