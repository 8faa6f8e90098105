import { inspect, prettyInspect, toS } from "@crystal-ts/core";
import { type Tagged, value } from "../values.js";

export const ops = {
  inspect(json: Tagged, width: number) {
    const item = value(json);
    return { to_s: toS(item), inspect: inspect(item), pretty: prettyInspect(item, { width }) };
  },
};
