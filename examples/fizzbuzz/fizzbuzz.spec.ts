import { beA, beFalse, beTrue, context, describe, eq, it, should } from "@crystal-ts/spec";
import { linesPrintedBy } from "../run-example.js";
import { answer, divByFifteen, divByFive, divByThree } from "./fizzbuzz.js";

describe("FizzBuzz", () => {
  context("divisibility", () => {
    it("knows the multiples of three", () => {
      should(divByThree(3), beTrue());
      should(divByThree(1), beFalse());
    });

    it("knows the multiples of five", () => {
      should(divByFive(5), beTrue());
      should(divByFive(8), beFalse());
    });

    it("needs both for fifteen", () => {
      should([15, 13, 9, 10].map(divByFifteen), eq([true, false, false, false]));
    });
  });

  it("has a word for each kind of multiple", () => {
    should([9, 10, 30].map(answer), eq(["Fizz", "Buzz", "FizzBuzz"]));
  });

  it("leaves any other number a number", () => {
    should(answer(7), beA(Number));
  });

  it("prints from 1 to 100", { tags: "process" }, () => {
    const lines = linesPrintedBy(new URL("main.ts", import.meta.url));
    should(lines.length, eq(100));
    should(lines.slice(0, 5), eq(["1", "2", "Fizz", "4", "Buzz"]));
    should(lines.slice(-3), eq(["98", "Fizz", "Buzz"]));
  });
});
