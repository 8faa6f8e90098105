import { Schedule } from "@crystal-ts/scheduler";
import { soup, type Target } from "../target.js";

export const target: Target<string> = {
  inputs: soup(["0", "9", "05", "23", "24", "59", "60", ":", ":", " ", "-", "pm"], 6),
  run: (at) => Schedule.every("day", { at, location: "UTC" }, () => {}).cancel(),
  raises: ["Schedule::InvalidTimeException"],
  large: { digits: (size) => "1".repeat(size), fields: (size) => "1:".repeat(size / 2) },
};
