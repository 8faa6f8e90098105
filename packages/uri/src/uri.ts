import { CrystalObject, type IO, type PrettyPrint } from "@crystal-ts/core";
import { writeOrReturn } from "@crystal-ts/core/internal";
import { decode, decodeWwwForm, unescapeText } from "./decoding.js";
import { defaultPort, setDefaultPort } from "./default-ports.js";
import { encode, encodePath, encodePathSegment, encodeWwwForm, escapeText } from "./encoding.js";
import { InvalidUriError } from "./error.js";
import { formatAuthority, formatUri, formatUserinfo } from "./format.js";
import { initialize, type URIArguments } from "./init.js";
import { Params } from "./params/params.js";
import { parseInto } from "./parse.js";
import { PART_NAMES } from "./parts.js";
import { removeDotSegments } from "./path.js";
import { isReserved, isUnreserved } from "./percent/byte-sets.js";
import { inspectUri, prettyPrintUri } from "./print.js";
import { Punycode } from "./punycode/punycode.js";
import { isOpaque, relativizeInPlace, resolveInPlace } from "./reference.js";
import { downcase } from "./text.js";

/**
 * An absolute or relative URI (RFC 3986) as eight components that can be changed.
 *
 * @crystal URI
 * @example
 * const uri = URI.parse("https://docs.example/guide?lang=en#setup");
 * uri.path; // => "/guide"
 * uri.port = 8443;
 * uri.toString(); // => "https://docs.example:8443/guide?lang=en#setup"
 */
export class URI extends CrystalObject {
  static readonly crystalName: string = "URI";
  /** @crystal URI::Error */
  static readonly Error: typeof InvalidUriError = InvalidUriError;
  /** @crystal URI::Params */
  static readonly Params: typeof Params = Params;
  /** @crystal URI::Punycode */
  static readonly Punycode: typeof Punycode = Punycode;

  /**
   * Turns each `%XX` into its byte, leaving malformed escapes and the ASCII bytes that a block
   * says to keep escaped.
   *
   * @crystal URI.decode
   * @example
   * URI.decode("50%25+caf%C3%A9%"); // => "50%+café%"
   */
  static readonly decode: typeof decode = decode;

  /**
   * Decodes a form field: like `decode`, with `+` read as a space.
   * @crystal URI.decode_www_form
   */
  static readonly decodeWwwForm: typeof decodeWwwForm = decodeWwwForm;

  /**
   * Escapes every byte but the ASCII ones that a block says to keep. Without a block, it keeps the
   * reserved and unreserved characters.
   * @crystal URI.encode
   */
  static readonly encode: typeof encode = encode;

  /**
   * Escapes all but unreserved characters and slashes.
   *
   * @crystal URI.encode_path
   * @example
   * URI.encodePath("my files/é?.txt"); // => "my%20files/%C3%A9%3F.txt"
   */
  static readonly encodePath: typeof encodePath = encodePath;

  /**
   * Escapes all but unreserved characters.
   * @crystal URI.encode_path_segment
   */
  static readonly encodePathSegment: typeof encodePathSegment = encodePathSegment;

  /**
   * Encodes a form field: all but unreserved characters are escaped, and a space becomes `+`.
   *
   * @crystal URI.encode_www_form
   * @example
   * URI.encodeWwwForm("1 + 1 (two)"); // => "1+%2B+1+%28two%29"
   */
  static readonly encodeWwwForm: typeof encodeWwwForm = encodeWwwForm;

  /**
   * Escapes all but unreserved characters, or all but the ASCII bytes that a block says to keep.
   * @deprecated Crystal removed it after 0.29. Use `encodePathSegment` or `encodeWwwForm`.
   * @crystal URI.escape
   */
  static readonly escape: typeof escapeText = escapeText;

  /**
   * The old name of `decode`.
   * @deprecated Crystal removed it after 0.29. Use `decode` or `decodeWwwForm`.
   * @crystal URI.unescape
   */
  static readonly unescape: typeof unescapeText = unescapeText;

  /**
   * Whether a byte is one of the delimiters `:/?#[]@!$&'()*+,;=`.
   * @crystal URI.reserved?
   */
  static readonly isReserved: (byte: number) => boolean = isReserved;

  /**
   * Whether a byte is an ASCII letter or digit, or one of `-._~`.
   * @crystal URI.unreserved?
   */
  static readonly isUnreserved: (byte: number) => boolean = isUnreserved;

  /**
   * The usual port of a scheme in any case, if one is known.
   * @crystal URI.default_port
   */
  static readonly defaultPort: typeof defaultPort = defaultPort;

  /**
   * Sets the usual port of a scheme for the whole program. `null` forgets it.
   * @crystal URI.set_default_port
   */
  static readonly setDefaultPort: typeof setDefaultPort = setDefaultPort;

  /**
   * What stands before the first colon. `parse` lowers its case.
   * @crystal URI#scheme
   */
  scheme: string | null = null;
  // An ordinary field, so that test frameworks' deep equality sees it.
  private bracketedHost: string | null = null;
  /**
   * The port, only if one was given.
   * @crystal URI#port
   */
  port: number | null = null;
  /**
   * The path, still encoded. It may be empty but is never absent.
   * @crystal URI#path
   */
  path: string = "";
  /**
   * What follows `?`, still encoded.
   * @crystal URI#query
   */
  query: string | null = null;
  /**
   * The user name, decoded.
   * @crystal URI#user
   */
  user: string | null = null;
  /**
   * The password, decoded.
   * @crystal URI#password
   */
  password: string | null = null;
  /**
   * What follows `#`, still encoded.
   * @crystal URI#fragment
   */
  fragment: string | null = null;

  /**
   * Takes any leading part of `scheme, host, port, path, query, user, password, fragment`, and
   * then an object with the others.
   *
   * @crystal URI.new
   * @example
   * new URI("http", "::1", { path: "/up" }).toString(); // => "http://[::1]/up"
   */
  constructor(...components: URIArguments) {
    super();
    if (components.length > 0) initialize(this, components);
  }

  /**
   * Splits text into components. Only a bad port is refused: `URI.Error` if it is not a number,
   * and `OverflowError` if it does not fit 31 bits.
   * @crystal URI.parse
   */
  static parse(text: string): URI {
    const uri = new URI();
    parseInto(uri, text);
    return uri;
  }

  /**
   * A host without the square brackets of an IPv6 address.
   * @crystal URI.unwrap_ipv6
   */
  static unwrapIpv6(host: string): string {
    return host.startsWith("[") && host.endsWith("]") ? host.slice(1, -1) : host;
  }

  /**
   * The host, decoded. An IPv6 address has square brackets, which are added when it is set.
   * @crystal URI#host
   */
  get host(): string | null {
    return this.bracketedHost;
  }

  set host(host: string | null | undefined) {
    this.bracketedHost = host?.includes(":") && host[0] !== "[" ? `[${host}]` : (host ?? null);
  }

  /**
   * The host without square brackets.
   * @crystal URI#hostname
   */
  get hostname(): string | null {
    return this.host === null ? null : URI.unwrapIpv6(this.host);
  }

  /**
   * `user:password`, encoded, if there is a user.
   * @crystal URI#userinfo
   */
  get userinfo(): string | null {
    return formatUserinfo(this);
  }

  /**
   * `userinfo@host:port`, encoded, if there is any of the three.
   * @crystal URI#authority
   */
  get authority(): string | null {
    return formatAuthority(this);
  }

  /**
   * Writes the authority, if there is one.
   * @crystal URI#authority(io)
   */
  writeAuthority(io: IO): void {
    io.write(this.authority ?? "");
  }

  /**
   * The path and query, as an HTTP request line has them.
   * @crystal URI#request_target
   */
  get requestTarget(): string {
    return (this.path || (this.isOpaque() ? "" : "/")) + (this.query ? `?${this.query}` : "");
  }

  /**
   * The path, or `/` for an empty one, and the query.
   * @deprecated Crystal has removed it. Use `requestTarget`.
   * @crystal URI#full_path
   */
  get fullPath(): string {
    return (this.path || "/") + (this.query ? `?${this.query}` : "");
  }

  /**
   * The query, parsed anew on each read. Changes reach the URI only when it is set again.
   * @crystal URI#query_params
   */
  get queryParams(): Params {
    return Params.parse(this.query ?? "");
  }

  set queryParams(params: Params) {
    this.query = params.toString();
  }

  /**
   * Lets a block change the parameters, and stores them as the query.
   *
   * @crystal URI#update_query_params
   * @example
   * const uri = URI.parse("/list?page=1").updateQueryParams((params) => params.add("by", "date"));
   * uri.query; // => "page=1&by=date"
   */
  updateQueryParams(block: (params: Params) => unknown): this {
    const params = this.queryParams;
    block(params);
    this.queryParams = params;
    return this;
  }

  /**
   * Whether there is a scheme.
   * @crystal URI#absolute?
   */
  isAbsolute(): boolean {
    return this.scheme != null;
  }

  /**
   * Whether there is no scheme.
   * @crystal URI#relative?
   */
  isRelative(): boolean {
    return !this.isAbsolute();
  }

  /**
   * Whether a scheme is followed by neither a host nor a slash, as in `mailto:`.
   * @crystal URI#opaque?
   */
  isOpaque(): boolean {
    return isOpaque(this);
  }

  /**
   * A copy in normal form.
   *
   * @crystal URI#normalize
   * @example
   * URI.parse("http://Shop.Example:80/a/../b").normalize().toString(); // => "http://shop.example/b"
   */
  normalize(): URI {
    return this.dup().normalizeInPlace();
  }

  /**
   * Lowers the scheme and host, and drops a default port and the path's `.` and `..` segments.
   * @crystal URI#normalize!
   */
  normalizeInPlace(): this {
    this.scheme &&= downcase(this.scheme);
    this.bracketedHost &&= downcase(this.bracketedHost);
    if (this.scheme != null && this.port === defaultPort(this.scheme)) this.port = null;
    this.path = removeDotSegments(this.path);
    return this;
  }

  /**
   * The URI that a reference leads to from this one.
   *
   * @crystal URI#resolve
   * @example
   * URI.parse("http://h/docs/a.html").resolve("../b.png").toString(); // => "http://h/b.png"
   */
  resolve(reference: URI | string): URI {
    const target = copyOf(reference);
    resolveInPlace(this, target);
    return target;
  }

  /**
   * A reference that leads from this URI to `target`: a copy of it where their origins differ.
   *
   * @crystal URI#relativize
   * @example
   * URI.parse("http://h/docs/a.html").relativize("http://h/b.png").toString(); // => "../b.png"
   */
  relativize(target: URI | string): URI {
    const reference = copyOf(target);
    relativizeInPlace(this, reference);
    return reference;
  }

  /**
   * A copy.
   * @crystal URI#dup
   */
  dup(): URI {
    // By name, which is many times as fast as `Object.assign`.
    const copy = new URI();
    copy.scheme = this.scheme;
    copy.bracketedHost = this.bracketedHost;
    copy.port = this.port;
    copy.path = this.path;
    copy.query = this.query;
    copy.user = this.user;
    copy.password = this.password;
    copy.fragment = this.fragment;
    return copy;
  }

  /**
   * Whether `other` is a URI with the same components. Neither is normalized first.
   * @crystal URI#==
   */
  equals(other: unknown): boolean {
    return (
      other instanceof URI &&
      PART_NAMES.every((name) => (this[name] ?? null) === (other[name] ?? null))
    );
  }

  /**
   * The URI as text. The userinfo and host are encoded; the rest is written as it is.
   * @crystal URI#to_s
   */
  override toString(): string;
  override toString(io: IO): void;
  override toString(io?: IO): string | undefined {
    return writeOrReturn(formatUri(this), io);
  }

  /**
   * The text, for `JSON.stringify`.
   * @crystal URI#to_json
   */
  toJSON(): string {
    return this.toString();
  }

  /**
   * The class, an address and every component, the password included.
   * @crystal URI#inspect
   */
  inspect(): string;
  inspect(io: IO): void;
  inspect(io?: IO): string | undefined {
    return writeOrReturn(inspectUri(this), io);
  }

  /**
   * Like `inspect`, with a component a line where they do not fit on one.
   * @crystal URI#pretty_print
   */
  prettyPrint(pp: PrettyPrint): void {
    prettyPrintUri(this, pp);
  }
}

function copyOf(uri: URI | string): URI {
  return typeof uri === "string" ? URI.parse(uri) : uri.dup();
}

type ParamsInstance = Params;
type BuilderInstance = Params.Builder;

export declare namespace URI {
  type Error = InvalidUriError;
  type Params = ParamsInstance;
  namespace Params {
    type Builder = BuilderInstance;
  }
}
