import { checkPattern } from "./invalid-text.js";
import { NativeProgram } from "./native/native-program.js";
import { translate } from "./native/translate.js";
import { Options } from "./options.js";
import { Pcre2Program } from "./pcre2/pcre2-program.js";
import type { Program } from "./program.js";

const MAX_CACHED = 256;
const MAX_CACHED_LENGTH = 2000;

// Ported code often builds the same pattern again in a loop, by interpolation.
const cache = /* @__PURE__ */ new Map<string, Program>();

export function compile(source: string, options: number): Program {
  const key = `${options}/${source}`;
  const cached = cache.get(key);
  if (cached !== undefined) return cached;
  if (!(options & Options.NO_UTF_CHECK)) checkPattern(source);
  const valid = source.toWellFormed();
  const translation = translate(valid, options);
  const program = translation
    ? new NativeProgram(translation, valid, options)
    : new Pcre2Program(valid, options);
  if (cache.size === MAX_CACHED) cache.delete(cache.keys().next().value as string);
  if (source.length <= MAX_CACHED_LENGTH) cache.set(key, program);
  return program;
}
