import { ArgumentError, bytesize } from "@crystal-ts/core";
import { RegexError } from "../errors.js";
import { MatchOptions, Options, skipsInvalid } from "../options.js";
import type { Spans } from "../program.js";
import { INVALID, SHORT_TEXT, type Subject } from "../subject.js";
import { Machine, MEMORY_LIMIT } from "./machine.js";
import { Residents } from "./residents.js";
import { rewrite } from "./rewrite.js";

export interface PatternSource {
  readonly id: number;
  readonly source: string;
  readonly options: number;
}

interface Code {
  readonly address: number;
  readonly matchData: number;
  readonly captureCount: number;
  readonly bytes: number;
}

const MAX_SUBJECT_LENGTH = 50_000_000;

// Fields of `pcre2_real_code`, as indexes of 32-bit words.
const BLOCK_SIZE = 13;
const OVERALL_OPTIONS = 16;
const MAX_LOOKBEHIND = 25;

// PCRE2's own numbers.
const ANCHORED = 0x8000_0000;
const NO_UTF_CHECK = 0x4000_0000;
const ENDANCHORED = 0x2000_0000;
const MATCH_INVALID_UTF = 0x400_0000;
const SUBSTITUTE_OVERFLOW_LENGTH = 0x1000;
const FIRSTLINE = 0x100;
const DOLLAR_ENDONLY = 0x10;
const UNSET = -1;
const NO_MEMORY = -48;

const MATCH_ERRORS: Readonly<Record<number, string>> = {
  "-47": "match limit exceeded",
  "-48": `reached ${MEMORY_LIMIT}`,
  "-52": "nested recursion at the same subject position",
  "-53": "matching depth limit exceeded",
  "-60": "\\K is not allowed in lookarounds",
  "-63": "heap limit exceeded",
};

/** Compiles and matches on one machine, and owns all that is allocated there. */
export class Engine {
  readonly #machine = new Machine();
  readonly #scratch = this.#machine.allocate(2 * SHORT_TEXT + 2);
  #scratchId = -1;
  readonly #codes = new Residents<Code>(1024, 8_000_000, ({ address, matchData }) => {
    this.#machine.call._destroyMatchData(matchData);
    this.#machine.call._destroyCode(address);
  });
  readonly #subjects = new Residents<{ address: number; bytes: number }>(
    4,
    2 * MAX_SUBJECT_LENGTH,
    ({ address }) => this.#machine.call._free(address),
  );

  describe(pattern: PatternSource): {
    captureCount: number;
    names: Map<string, number[]>;
    lookbehind: number;
  } {
    const { address, captureCount } = this.#code(pattern);
    const { call, units } = this.#machine;
    const names = new Map<string, number[]>();
    for (let i = 0; i < call._getMatchNameCount(address); i++) {
      const entry =
        call._getMatchNameTable(address) + 2 * i * call._getMatchNameTableEntrySize(address);
      const name = this.#machine.read(entry + 2);
      names.set(name, [...(names.get(name) ?? []), units[entry >> 1] as number]);
    }
    return {
      captureCount,
      names,
      lookbehind: units[(address >> 1) + 2 * MAX_LOOKBEHIND] as number,
    };
  }

  /**
   * The binary's `_match` takes no options, and checks the subject again on every call. Its
   * `_substitute` passes options on, and with no room for output does nothing but match.
   */
  match(pattern: PatternSource, subject: Subject, start: number, flags: number): Spans | null {
    const machine = this.#machine;
    // In this order, since compiling uses the scratch space too.
    const { address, matchData, captureCount } = this.#code(pattern);
    const text = this.#store(subject);
    const isLenient = subject.width === INVALID && skipsInvalid(pattern.options, flags);
    this.#setOptions(address, isLenient ? MATCH_INVALID_UTF : 0, MATCH_INVALID_UTF);
    const options =
      SUBSTITUTE_OVERFLOW_LENGTH |
      (isLenient ? 0 : NO_UTF_CHECK) |
      (flags & MatchOptions.ANCHORED ? ANCHORED : 0) |
      (flags & MatchOptions.ENDANCHORED ? ENDANCHORED : 0);
    const offsets = machine.call._getOvectorPointer(matchData) >> 2;
    machine.words[offsets] = UNSET;
    machine.ranOutOfMemory = false;
    const [{ length }, { _substitute }] = [subject.text, machine.call];
    const result = _substitute(address, text, length, start, matchData, options, text, 0, text, 0);
    const { words } = machine;
    // The full output and a full heap are reported alike.
    if (result < 0 && (result !== NO_MEMORY || machine.ranOutOfMemory)) {
      throw new RegexError(`Regex match error: ${MATCH_ERRORS[result] ?? `code ${result}`}`);
    }
    if (words[offsets] === UNSET) return null;
    const spans: ([number, number] | undefined)[] = [];
    for (let at = offsets; spans.length <= captureCount; at += 2) {
      const begin = words[at] as number;
      spans.push(begin === UNSET ? undefined : [begin, words[at + 1] as number]);
    }
    return spans;
  }

  #store({ id, text }: Subject): number {
    if (text.length <= SHORT_TEXT) {
      if (id !== this.#scratchId) this.#machine.write(this.#scratch, text);
      this.#scratchId = id;
      return this.#scratch;
    }
    const stored = this.#subjects.get(id);
    if (stored !== undefined) return stored.address;
    if (text.length > MAX_SUBJECT_LENGTH) {
      throw new RegexError(
        `Regex match error: a subject of ${text.length} UTF-16 units is over the PCRE2 engine's limit of ${MAX_SUBJECT_LENGTH}`,
      );
    }
    const bytes = 2 * text.length;
    this.#subjects.makeRoom(bytes);
    return this.#subjects.add(id, { address: this.#machine.store(text), bytes }).address;
  }

  #code(pattern: PatternSource): Code {
    return this.#codes.get(pattern.id) ?? this.#codes.add(pattern.id, this.#compile(pattern));
  }

  #compile({ source, options }: PatternSource): Code {
    const machine = this.#machine;
    const { call } = machine;
    const { text, originalOffset } = rewrite(source, options);
    const stored = machine.store(text);
    const letters = [..."ismx"].filter((_, bit) => options & (1 << bit)).join("");
    this.#scratchId = -1;
    new TextEncoder().encodeInto(
      `${letters}\0`,
      new Uint8Array(machine.units.buffer, this.#scratch),
    );
    const address = call._compile(stored, text.length, this.#scratch);
    call._free(stored);
    if (address === 0) {
      call._lastErrorMessage(this.#scratch, SHORT_TEXT);
      const message = machine.read(this.#scratch).replace("property name after", "property after");
      const offset = bytesize(source.slice(0, originalOffset(call._lastErrorOffset())));
      throw new ArgumentError(`${message} at ${offset}`);
    }
    const matchData = call._createMatchData(address);
    if (matchData === 0) {
      call._destroyCode(address);
      throw new RegexError(`Regex error: reached ${MEMORY_LIMIT}`);
    }
    // The binary's `_compile` cannot be given these two, but only matching reads them.
    if (options & Options.FIRSTLINE) this.#setOptions(address, FIRSTLINE);
    if (options & Options.DOLLAR_ENDONLY) this.#setOptions(address, DOLLAR_ENDONLY);
    const captureCount = call._getCaptureCount(address);
    const bytes = (machine.words[(address >> 2) + BLOCK_SIZE] as number) + 8 * captureCount;
    return { address, matchData, captureCount, bytes };
  }

  #setOptions(code: number, on: number, off = 0): void {
    const { words } = this.#machine;
    const at = (code >> 2) + OVERALL_OPTIONS;
    words[at] = ((words[at] as number) & ~off) | on;
  }
}
