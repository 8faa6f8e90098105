import {
  buildString,
  bytesize,
  charCount,
  compare,
  Enum,
  encodeUtf8,
  equals,
  float,
  inspect,
  isValidEncoding,
  PrettyPrint,
  prettyInspect,
  range,
  Struct,
  toF,
  toI,
  toI64,
  toS,
  tuple,
} from "@crystal-ts/core";
import { type Tagged, value } from "../values.js";

class Fruit extends Enum {
  static readonly crystalName = "Fruit";
  static readonly Apple = new Fruit("Apple", 0);
  static readonly BloodOrange = new Fruit("BloodOrange", 5);
  static readonly HTTPPear = new Fruit("HTTPPear", 40);
}

class Pair extends Struct {
  static readonly crystalName = "Pair";

  constructor(
    readonly secondHalf: unknown,
    readonly first: unknown,
  ) {
    super();
  }
}

class Node {
  static readonly crystalName = "Node";
  nextNode: Node | null = null;
  readonly label: unknown;

  constructor(label: unknown) {
    this.label = label;
  }
}

function texts(item: unknown, width: number): string[] {
  const all = [toS(item), inspect(item), prettyInspect(item, { width })];
  return all.map((text) => text.replace(/0x[0-9a-f]{12}/g, "0x000000000000"));
}

type Step =
  | string
  | ["breakable" | "fill", string]
  | ["comma"]
  | ["nest" | "group", number, Step[]]
  | ["surround", string | null, string | null, Step[]];

function drive(pp: PrettyPrint, steps: Step[]): void {
  for (const step of steps) {
    if (typeof step === "string") pp.text(step);
    else if (step[0] === "breakable") pp.breakable(step[1]);
    else if (step[0] === "fill") pp.fillBreakable(step[1]);
    else if (step[0] === "comma") pp.comma();
    else if (step[0] === "nest") pp.nest(step[1], () => drive(pp, step[2]));
    else if (step[0] === "group") {
      pp.group({ indent: step[1], openObj: "(", closeObj: ")" }, () => drive(pp, step[2]));
    } else if (step[0] === "surround") {
      pp.surround("<", ">", { leftBreak: step[1], rightBreak: step[2] }, () => drive(pp, step[3]));
    }
  }
}

export const ops = {
  inspect(json: Tagged, width: number) {
    const item = value(json);
    return { to_s: toS(item), inspect: inspect(item), pretty: prettyInspect(item, { width }) };
  },
  compound(first: Tagged, second: Tagged, width: number) {
    const [a, b] = [value(first), value(second)];
    const node = new Node(a);
    node.nextNode = Object.assign(new Node(b), { nextNode: node });
    const list = [a];
    list.push(list);
    return {
      tuple: texts(tuple(a, b), width),
      named: texts({ a, "b c": b }, width),
      set: texts(new Set([[a], [a, b]]), width),
      struct: texts(new Pair(a, b), width),
      cyclic_class: texts(node, width),
      cyclic_array: texts(list, width),
      equal: equals(a, b),
    };
  },
  printer: (steps: Step[], width: number, indent: number) =>
    buildString((io) => PrettyPrint.format(io, { width, indent }, (pp) => drive(pp, steps))),
  bytes(first: Tagged, second: Tagged) {
    const text = value(first) as string;
    return {
      text,
      size: charCount(text),
      bytesize: bytesize(text),
      valid: isValidEncoding(text),
      bytes: [...encodeUtf8(text)],
      compare: compare(text, value(second) as string),
    };
  },
  enum(wanted: string | number) {
    const fruit = typeof wanted === "string" ? Fruit.parse(wanted) : Fruit.fromValue(wanted);
    return [fruit.toString(), fruit.inspect(), fruit.value, JSON.stringify(fruit)];
  },
  range(begin: number, end: number, exclusive: boolean, probe: number) {
    const span = range(begin, end, { exclusive });
    return [span.inspect(), span.toA(), span.size, span.includes(probe)];
  },
  symbol: (name: string) => [inspect(Symbol(name)), inspect({ [name]: 1 })],
  to_i: toI,
  to_i64: (text: string, base: number) => String(toI64(text, base)),
  float_to_i: (text: string) => toI(toF(text)),
  to_f: (text: string) => inspect(float(toF(text))),
};
