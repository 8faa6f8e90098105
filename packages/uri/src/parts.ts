/** The components of a URI, for the code that works on them without needing the class. */
export interface Parts {
  scheme: string | null;
  host: string | null;
  port: number | null;
  path: string;
  query: string | null;
  user: string | null;
  password: string | null;
  fragment: string | null;
}

/** In the order of the constructor's positional arguments. */
export const PART_NAMES: readonly (keyof Parts)[] = [
  "scheme",
  "host",
  "port",
  "path",
  "query",
  "user",
  "password",
  "fragment",
];
