import { range } from "@crystal-ts/core";
import { main, puts } from "@crystal-ts/kernel";
import { answer } from "./fizzbuzz.js";

await main(() => {
  range(1, 100).each((n) => puts(answer(n)));
});
