import { chmodSync } from "node:fs";
import { ArgumentError, decodeUtf8, IO } from "@crystal-ts/core";
import { ArgumentFiles, FileError, FileNotFoundError } from "@crystal-ts/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { file, printing, run, scratch } from "./programs.js";

const CHUNK_SIZE = 65536;

const reading = (...contents) => new ArgumentFiles(contents.map((content) => file(content)));

async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}

describe("lines", () => {
  test("lose LF and CRLF, and keep a lone CR, a byte-order mark and invalid bytes", async () => {
    const bytes = Buffer.from("\xef\xbb\xbfa\r\n\nb\rc\n\xff\xc3\nlast\r", "latin1");
    expect(await all(reading(bytes).eachLine())).toEqual([
      "\ufeffa",
      "",
      "b\rc",
      "\udcff\udcc3",
      "last\r",
    ]);
  });

  test.each([1, 2, 3, 4, 5, 6])("survive a chunk that ends %i bytes into 😀 CR LF", async (cut) => {
    const line = `${"a".repeat(CHUNK_SIZE - cut)}😀`;
    expect(await all(reading(`${line}\r\nb`).eachLine())).toEqual([line, "b"]);
    expect(await all(reading(`${line}\r\nb`).eachLine("😀\r", { chomp: true }))).toEqual([
      line.slice(0, -2),
      "\nb",
    ]);
  });

  test("may be far longer than a chunk", async () => {
    const lines = ["é".repeat(3e6), "short", "x".repeat(2e5), "end"];
    expect(await all(reading(lines.join("\n")).eachLine())).toEqual(lines);
  });

  test("are the same wherever the input is cut", async () => {
    const bytes = fc.array(fc.constantFrom(10, 13, 97, 0xc3, 0xa9, 0xf0, 0x9f, 0x98, 0x80));
    const property = fc.asyncProperty(
      fc.array(bytes, { minLength: 1, maxLength: 4 }),
      async (parts) => {
        const expected = decodeUtf8(Uint8Array.from(parts.flat())).split(/\r?\n/);
        if (expected.at(-1) === "") expected.pop();
        const argf = reading(...parts.map((part) => Uint8Array.from(part)));
        expect(await all(argf.eachLine())).toEqual(expected);
      },
    );
    await fc.assert(property, { seed: 1 });
  });

  test("take a delimiter and a limit by position or by name", async () => {
    const argf = reading("one\ntwo\nab,cdef,gh--i,j;rest\n");
    expect(await argf.gets({ chomp: false })).toBe("one\n");
    expect(await argf.gets(9)).toBe("two\n");
    expect(await argf.gets(",")).toBe("ab,");
    expect(await argf.gets(",", 2)).toBe("cd");
    expect(await argf.gets(",", 9, { chomp: true })).toBe("ef");
    expect(await argf.readLine({ delimiter: "--", chomp: true })).toBe("gh");
    expect(await argf.gets({ ord: 59, [Symbol.for("crystal-ts.char")]: true })).toBe("i,j;");
    expect(await argf.gets("")).toBe("rest\n");
    await expect(argf.readLine()).rejects.toThrow(IO.EOFError);
  });

  test.each([[[-1]], [[1.5]], [["ab", 2]], [[() => {}]]])(
    "refuse the arguments %j",
    async (args) => {
      await expect(reading("a").gets(...args)).rejects.toThrow(ArgumentError);
    },
  );

  test.each([[""], [0]])("eachLine(%j), which would never end, is refused", (how) => {
    expect(() => reading("a").eachLine(how)).toThrow(ArgumentError);
  });

  test("a block is awaited, and leaving a loop loses nothing", async () => {
    const argf = reading("a\nb\nc\n");
    for await (const _ of argf.eachLine()) break;
    const seen = [];
    await argf.eachLine({ chomp: false }, async (line) => {
      seen.push(line);
      await new Promise(setImmediate);
      seen.push("done");
    });
    expect(seen).toEqual(["b\n", "done", "c\n", "done"]);
  });
});

test("bytes and characters", async () => {
  expect(await all(reading("aé", "😀").eachChar())).toEqual(["a", "é", "😀"]);
  expect(await all(reading("aé").eachByte())).toEqual([97, 0xc3, 0xa9]);
  const seen = [];
  await reading("é").eachChar((char) => seen.push(char));
  await reading("a").eachByte({}, (byte) => seen.push(byte));
  expect(seen).toEqual(["é", 97]);

  const [argf, slice] = [reading("abc"), new Uint8Array(2)];
  expect([await argf.read(slice), await argf.read(slice), await argf.read(slice)]).toEqual([
    2, 1, 0,
  ]);
  expect(decodeUtf8(slice)).toBe("cb");
});

describe("files", () => {
  test("leave the list as they are opened, and more can be added", async () => {
    const argv = [file("1\n"), file("2")];
    const [first, second] = argv;
    const argf = new ArgumentFiles(argv);
    expect([argf.path, await argf.gets(), argf.path, [...argv]]).toEqual([
      first,
      "1",
      first,
      [second],
    ]);
    expect([await argf.getsToEnd(), argf.path, [...argv]]).toEqual(["2", second, []]);
    argv.push(first);
    expect(await argf.getsToEnd()).toBe("1\n");
  });

  test("a missing one raises in its turn, and reading can go on", async () => {
    const argf = new ArgumentFiles([file("a\nb"), "unknown", file("c\n")]);
    expect(await argf.gets()).toBe("a");
    const error = await argf.gets().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileNotFoundError);
    expect(error).toBeInstanceOf(FileError);
    expect(error).toBeInstanceOf(IO.Error);
    expect(error.file).toBe("unknown");
    expect(await argf.gets()).toBe("bc");
  });

  test("a directory raises once, and reading can go on", async () => {
    const argf = new ArgumentFiles([scratch, file("a")]);
    await expect(argf.gets()).rejects.toThrow(new IO.Error(`read (${scratch}): Is a directory`));
    expect(await argf.gets()).toBe("a");
  });

  test("one that may not be read says so", async () => {
    chmodSync(file("", "secret"), 0);
    const source = `if (process.getuid() === 0) process.setuid(65534); await ARGF.gets().catch(p);`;
    expect(await run(source, { args: ["secret"] })).toEqual(
      printing(
        "#<File::AccessDeniedError:Error opening file with mode 'r': 'secret': Permission denied>\n",
      ),
    );
  });

  test("can be closed early", async () => {
    const argf = reading("a\nb\n");
    await argf.gets();
    argf.close();
    await expect(argf.gets()).rejects.toThrow(new IO.Error("Closed stream"));
  });

  test("cannot be written to", () => {
    expect(() => reading("").write("a")).toThrow(new IO.Error("Can't write to ARGF"));
  });
});
