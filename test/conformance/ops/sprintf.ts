import { namedTuple } from "@crystal-ts/namedtuple";
import { sprintf } from "@crystal-ts/sprintf";
import { type Tagged, value } from "../values.js";

const text = (json: Tagged): string => value(json) as string;

export const ops = {
  sprintf: (format: Tagged, args: Tagged[]) => sprintf(text(format), args.map(value)),
  "sprintf.named": (format: Tagged, args: Record<string, Tagged>) =>
    sprintf(
      text(format),
      Object.fromEntries(Object.entries(args).map(([key, item]) => [key, value(item)])),
    ),
  "sprintf.tuple": (format: Tagged, first: Tagged, second: Tagged) =>
    sprintf(text(format), namedTuple({ a: value(first), "b c": value(second) })),
  "sprintf.wide": (format: Tagged, digits: string) => sprintf(text(format), BigInt(digits)),
};
