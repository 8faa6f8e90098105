export type { DecodeOptions } from "./decoding.js";
export type { EncodeOptions } from "./encoding.js";
export type { URIArguments, URIOptions } from "./init.js";
export type { ParamValue } from "./params/builder.js";
export { type MergeOptions, Params } from "./params/params.js";
export type { ParamSource } from "./params/source.js";
export { Punycode } from "./punycode/punycode.js";
export { URI } from "./uri.js";
