import { buildString, charCount, inspect, prettyInspect } from "@crystal-ts/core";
import { Params, Punycode, URI, type URIArguments } from "@crystal-ts/uri";
import { attempt } from "../replay.js";
import { type Tagged, value } from "../values.js";

function describe(uri: URI) {
  return {
    parts: [
      uri.scheme,
      uri.user,
      uri.password,
      uri.host,
      uri.port,
      uri.path,
      uri.query,
      uri.fragment,
    ],
    to_s: uri.toString(),
    hostname: uri.hostname,
    authority: uri.authority,
    userinfo: uri.userinfo,
    request_target: uri.requestTarget,
    opaque: uri.isOpaque(),
    normalize: uri.normalize().toString(),
  };
}

const edits = {
  get: (params: Params, name: string) => params.get(name),
  "get?": (params: Params, name: string) => params.getOrNull(name),
  fetch: (params: Params, name: string) => params.fetch(name, charCount),
  fetch_all: (params: Params, name: string) => params.fetchAll(name),
  has_key: (params: Params, name: string) => params.hasKey(name),
  delete: (params: Params, name: string) => params.delete(name),
  delete_all: (params: Params, name: string) => params.deleteAll(name),
  add: (params: Params, name: string, added: string) => params.add(name, added),
  set(params: Params, name: string, only: string) {
    params.set(name, only);
    return params;
  },
  set_all: (params: Params, name: string, values: string[]) => params.setAll(name, [...values]),
  merge: (params: Params, query: string, replace: boolean) =>
    params.merge(Params.parse(query), { replace }),
  "merge!": (params: Params, query: string, replace: boolean) =>
    params.mergeInPlace(Params.parse(query), { replace }),
  "==": (params: Params, query: string) => params.equals(Params.parse(query)),
};

export const ops = {
  "uri.parse": (text: string) => describe(URI.parse(text)),
  "uri.new": (components: URIArguments) => describe(new URI(...components)),
  "uri.inspect"(text: string) {
    const uri = URI.parse(text);
    const texts = [
      uri.inspect(),
      prettyInspect(uri),
      prettyInspect(uri.queryParams, { width: 20 }),
    ];
    return texts.map((printed) => printed.replace(/0x[0-9a-f]+/, "0x"));
  },
  "uri.resolve"(text: string, other: string) {
    const base = URI.parse(text);
    return {
      resolve: base.resolve(other).toString(),
      relativize: base.relativize(other).toString(),
    };
  },
  "uri.default_port": (scheme: string) => URI.defaultPort(scheme),
  "uri.byte_classes"(last: number) {
    const bytes = Array.from({ length: last + 1 }, (_, byte) => byte);
    return { reserved: bytes.filter(URI.isReserved), unreserved: bytes.filter(URI.isUnreserved) };
  },
  "uri.codec": (text: string) => ({
    encode_path: URI.encodePath(text),
    encode_path_segment: URI.encodePathSegment(text),
    encode_www_form: URI.encodeWwwForm(text),
    decode: URI.decode(text),
    decode_www_form: URI.decodeWwwForm(text),
    round_trip: URI.encodeWwwForm(URI.decodeWwwForm(text)),
  }),
  "uri.codec_options"(json: Tagged, plus: boolean, kept: string) {
    const text = value(json) as string;
    const keeps = (byte: number) => kept.includes(String.fromCharCode(byte));
    return {
      encode: URI.encode(text, { spaceToPlus: plus }),
      encode_www_form: URI.encodeWwwForm(text, { spaceToPlus: plus }),
      encode_block: buildString((io) => URI.encode(text, io, plus, keeps)),
      decode: URI.decode(text, { plusToSpace: plus }),
      decode_www_form: URI.decodeWwwForm(text, { plusToSpace: plus }),
      decode_block: buildString((io) => URI.decode(text, io, { plusToSpace: plus }, keeps)),
    };
  },
  "uri.params"(text: string) {
    const params = Params.parse(text);
    return { pairs: [...params], to_s: params.toString(), inspect: params.inspect() };
  },
  "uri.params_edit"(text: string, steps: [keyof typeof edits, string, never][]) {
    const params = Params.parse(text);
    return {
      results: steps.map(([edit, name, extra]) =>
        attempt(() => inspect(edits[edit](params, name, extra))),
      ),
      to_s: params.toString({ spaceToPlus: false }),
      empty: params.isEmpty(),
      size: params.size,
      to_h: inspect(params.toH()),
    };
  },
  "uri.punycode"(text: string) {
    const encode = Punycode.encode(text);
    return { encode, decode: Punycode.decode(encode), to_ascii: Punycode.toAscii(text) };
  },
  "uri.punycode_each"(json: Tagged) {
    const text = value(json) as string;
    return {
      encode: attempt(() => Punycode.encode(text)),
      decode: attempt(() => Punycode.decode(text)),
      to_ascii: attempt(() => Punycode.toAscii(text)),
    };
  },
};
