// One instance of PCRE2 10.34. The addresses here are those of the pinned binary.
import { RegexError } from "../errors.js";
import { compiledModule, MAX_PAGES, type Memory, webAssembly } from "./binary.js";
import { updateUnicode } from "./update-unicode.js";

interface Exports {
  _malloc(bytes: number): number;
  _free(address: number): void;
  _compile(pattern: number, length: number, flags: number): number;
  _lastErrorMessage(buffer: number, length: number): number;
  _lastErrorOffset(): number;
  _destroyCode(code: number): void;
  _createMatchData(code: number): number;
  _destroyMatchData(matchData: number): void;
  _getOvectorPointer(matchData: number): number;
  _getCaptureCount(code: number): number;
  _getMatchNameCount(code: number): number;
  _getMatchNameTable(code: number): number;
  _getMatchNameTableEntrySize(code: number): number;
  _substitute(
    code: number,
    subject: number,
    length: number,
    start: number,
    matchData: number,
    options: number,
    replacement: number,
    replacementLength: number,
    output: number,
    outputLength: number,
  ): number;
  establishStackSpace(base: number, limit: number): void;
  stackRestore(top: number): void;
}

const PAGE = 0x1_0000;
const FIRST_PAGES = 256;
const HEAP_TOP_AT = 117_184;
const HEAP_START = 5_360_256;
/** The stack is moved up from the end of the static data, to make room for newer Unicode tables. */
const STATIC_END = 117_376;
const STACK_START = 0x10_0000;

export const MEMORY_LIMIT = "the PCRE2 engine's memory limit of 256 MB";

function trap(): never {
  throw new RangeError("stack overflow");
}

export class Machine {
  readonly call: Exports;
  readonly #memory: Memory;
  /** Growing the memory replaces these views, so neither may be kept across a call. */
  units: Uint16Array;
  words: Int32Array;
  ranOutOfMemory = false;

  constructor() {
    const module = compiledModule();
    const { Instance, Memory, Table } = webAssembly();
    const memory = new Memory({ initial: FIRST_PAGES, maximum: MAX_PAGES });
    const env = {
      memory,
      table: new Table({ initial: 4, maximum: 4, element: "anyfunc" }),
      __table_base: 0,
      abortStackOverflow: trap,
      nullFunc_vii: trap,
      nullFunc_iii: trap,
      _emscripten_get_heap_size: () => memory.buffer.byteLength,
      _emscripten_resize_heap: (bytes: number) => this.#growTo(bytes >>> 0),
      _emscripten_memcpy_big: (to: number, from: number, bytes: number) => {
        new Uint8Array(memory.buffer).copyWithin(to, from, from + bytes);
        return to;
      },
    };
    this.call = new Instance(module, { env }).exports as Exports;
    this.#memory = memory;
    this.units = new Uint16Array(memory.buffer);
    this.words = new Int32Array(memory.buffer);
    this.words[HEAP_TOP_AT >> 2] = HEAP_START;
    this.call.establishStackSpace(STACK_START, HEAP_START);
    this.call.stackRestore(STACK_START);
    updateUnicode(memory.buffer, STATIC_END);
  }

  allocate(bytes: number): number {
    const address = this.call._malloc(bytes);
    if (address === 0) throw new RegexError(`Regex error: reached ${MEMORY_LIMIT}`);
    return address;
  }

  write(address: number, text: string): void {
    const [units, base] = [this.units, address >> 1];
    for (let i = 0; i < text.length; i++) units[base + i] = text.charCodeAt(i);
    units[base + text.length] = 0;
  }

  /** A copy of `text` that the caller must free. */
  store(text: string): number {
    const address = this.allocate(2 * text.length + 2);
    this.write(address, text);
    return address;
  }

  read(address: number): string {
    const start = address >> 1;
    return String.fromCharCode(...this.units.subarray(start, this.units.indexOf(0, start)));
  }

  #growTo(bytes: number): number {
    try {
      this.#memory.grow(Math.ceil((bytes - this.#memory.buffer.byteLength) / PAGE));
    } catch {
      this.ranOutOfMemory = true;
      return 0;
    }
    this.units = new Uint16Array(this.#memory.buffer);
    this.words = new Int32Array(this.#memory.buffer);
    return 1;
  }
}
