import { Params } from "./params/params.js";
import { PART_NAMES, type Parts } from "./parts.js";

/** The components of a new URI, by name. A component that is left out is absent. */
export interface URIOptions {
  readonly scheme?: string | null | undefined;
  readonly host?: string | null | undefined;
  readonly port?: number | null | undefined;
  readonly path?: string | undefined;
  readonly query?: string | Params | null | undefined;
  readonly user?: string | null | undefined;
  readonly password?: string | null | undefined;
  readonly fragment?: string | null | undefined;
}

type Positional = [
  scheme: URIOptions["scheme"],
  host: URIOptions["host"],
  port: URIOptions["port"],
  path: URIOptions["path"],
  query: URIOptions["query"],
  user: URIOptions["user"],
  password: URIOptions["password"],
  fragment: URIOptions["fragment"],
];

type Prefixes<List> = List extends [...infer Head, unknown] ? Head | Prefixes<Head> : never;

/** Any number of components in Crystal's order, and then the others by name. */
export type URIArguments = Partial<Positional> | [...Prefixes<Positional>, options: URIOptions];

export function initialize(uri: Parts, args: URIArguments): void {
  for (const [index, argument] of args.entries()) {
    if (typeof argument === "object" && argument !== null && !(argument instanceof Params)) {
      for (const name of PART_NAMES) assign(uri, name, argument[name]);
    } else {
      assign(uri, PART_NAMES[index] as keyof Parts, argument);
    }
  }
}

function assign(uri: Record<keyof Parts, unknown>, name: keyof Parts, value: unknown): void {
  if (value != null) uri[name] = value instanceof Params ? value.toString() : value;
}
