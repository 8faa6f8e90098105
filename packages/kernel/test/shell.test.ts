// biome-ignore-all lint/suspicious/noTemplateCurlyInString: the strings are shell commands
import {
  ArgumentError,
  buildString,
  float,
  NilAssertionError,
  RuntimeError,
} from "@crystal-ts/core";
import { Channel, spawn } from "@crystal-ts/fiber";
import { ExitReason, FileError, lastStatus, Process, Signal, sh, system } from "@crystal-ts/kernel";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { file, inMain, printing, run } from "./programs.js";

const AWKWARD = `a  b'c"d \\ $(echo x) \`echo y\` $HOME * ; # é\n-n`;

describe("system", () => {
  test("shares the standard streams, and lets the shell expand the command", async () => {
    file("", "only.txt");
    const result = await run(`await system("cat; echo *.txt; echo oops >&2");`, { input: "in\n" });
    expect(result).toEqual({ stdout: "in\nonly.txt\n", stderr: "oops\n", status: 0 });
  });

  test("never interprets args", async () => {
    const source = `await system("printf", ["<%s>", ...ARGV]); await system('printf "<%s>" "\${@}"', new Set(ARGV));`;
    expect(await run(source, { args: [AWKWARD, ""] })).toEqual(
      printing(`<${AWKWARD}><>`.repeat(2)),
    );
  });

  test("lets other fibers run meanwhile", async () => {
    const body = `spawn(() => puts("fiber")); await system("true"); puts("main");`;
    expect(await run(inMain(body))).toEqual(printing("fiber\nmain\n"));
  });

  test.each([[["a\0"]], [["\udcff"]], [[1]], ["text"]])("refuses the args %j", async (args) => {
    await expect(system("true", args)).rejects.toThrow(ArgumentError);
  });

  test("names the reason when the shell cannot start", async () => {
    const error = await system("true", ["x".repeat(1e7)]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FileError);
    expect(error.message).toBe("Error executing process: '/bin/sh': Argument list too long");
  });

  test("an abort ends the wait and the command", async () => {
    const source = `await system("exec sleep 100", { signal: AbortSignal.timeout(10) }).catch((error) => puts(error.name));`;
    expect(await run(source)).toEqual(printing("TimeoutError\n"));
    await expect(sh("true", { signal: AbortSignal.abort("no") })).rejects.toBe("no");
  });
});

describe("sh", () => {
  test.each([
    ["bare", (text) => sh`printf '<%s>' ${text}`],
    ["in double quotes", (text) => sh`printf %s "<${text}>"`],
    ["in single quotes", (text) => sh`printf %s '<${text}>'`],
    ["after a quote within quotes", (text) => sh`: "it's" '"' \\' '\\'; printf '<%s>' ${text}`],
    ["in a substitution", (text) => sh`printf %s "$(printf '<%s>' ${text})"`],
    ["quoted in a substitution", (text) => sh`printf %s "$( (:); printf %s '<${text}>')"`],
    ["in backticks", (text) => sh`out=\`printf '<%s>' ${text}\`; printf %s "$out"`],
    ["after a comment", (text) => sh`# don't ${text}\nprintf '<%s>' ${text}`],
    ["after a # in a word", (text) => sh`: ${1}#; printf %s '<${text}>'`],
    ["in a case", (text) => sh`printf %s "$(case a in a) printf '<%s>' ${text};; esac)"`],
    ["in a function", (text) => sh`show() { printf '<%s>' ${text}; }; show other`],
  ])("a value is plain text %s", async (_, command) => {
    expect(await command(AWKWARD)).toBe(`<${AWKWARD}>`);
    expect(await command("")).toBe("<>");
  });

  test("any text comes back as it went in", async () => {
    const text = fc.string({ unit: fc.constantFrom(..."'\"\\$`(){} \n*;&|<>#!a😀") });
    const property = fc.asyncProperty(text, async (word) => {
      expect(await sh`printf %s ${word}"${word}"'${word}'`).toBe(word.repeat(3));
      expect(await sh(`printf %s ${Process.quote(word)}`)).toBe(word);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test("values print as in Crystal, and an array is several words", async () => {
    expect(
      await sh`printf '<%s>' ${float(2)} ${null} ${["a b", "c"]} ${[]} "${[1, 2]}" '${[3, 4]}' $#`,
    ).toBe("<2.0><><a b><c><1 2><3 4><0>");
    expect(await sh`echo ${[..."abcdefghijkl"]}`).toBe("a b c d e f g h i j k l\n");
  });

  test("a value does not join with the syntax before it", async () => {
    expect(await sh`printf '<%s>' "$${5}" $${"HOME"} \\${"n"} \\$${1}`).toBe(
      "<$5><$HOME><\\n><$1>",
    );
  });

  test("keeps a backslash that is no escape in JavaScript", async () => {
    expect(await sh`echo ${"ab"} | sed 's/\(a\)/\1\1/'`).toBe("aab\n");
  });

  test("takes only integers in arithmetic", async () => {
    expect(await sh`echo $(((${-2} + 5) << ${1})) ${"a b"}`).toBe("6 a b\n");
    await expect(sh`echo $((${"a[1]"}))`).rejects.toThrow("Only an integer");
  });

  test("takes a value before a here-document's text, but none in it", async () => {
    expect(await sh`cat <<END; echo ${"a"}\ntext\nEND`).toBe("text\na\n");
    await expect(sh`cat <<END\n${"a"}\nEND`).rejects.toThrow("here-document");
  });

  test("collects large output, and keeps invalid bytes", async () => {
    expect(await sh`yes é | head -n 200000`).toBe("é\n".repeat(200_000));
    expect(await sh("printf '\\377'")).toBe("\udcff");
  });
});

describe("lastStatus", () => {
  test("belongs to the fiber", async () => {
    await system("exit 3");
    const seen = new Channel(2);
    spawn(async () => {
      await seen.send(await (async () => lastStatus())().catch((error) => error));
      await sh`exit 4`;
      await seen.send(lastStatus().exitCode);
    });
    expect(await seen.receive()).toBeInstanceOf(NilAssertionError);
    expect([await seen.receive(), lastStatus().exitCode]).toEqual([4, 3]);
  });

  test("describes an exit", async () => {
    expect(await system("exit 3")).toBe(false);
    const status = lastStatus();
    expect(status).toMatchObject({
      exitCode: 3,
      exitCodeOrNull: 3,
      exitSignalOrNull: null,
      exitStatus: 768,
      exitReason: ExitReason.Normal,
      description: "Process exited normally",
    });
    expect([status.isSuccess(), status.isNormalExit(), status.exitReason.isAbnormal()]).toEqual([
      false,
      true,
      false,
    ]);
    expect([status.equals(Process.Status.get(3)), status.equals(Process.Status.get(4))]).toEqual([
      true,
      false,
    ]);
    expect(buildString((io) => [status.toString(io), status.inspect(io)])).toBe(
      "3Process::Status[3]",
    );
  });

  test("describes a death by signal", async () => {
    await sh`kill -9 $$`;
    const status = lastStatus();
    expect([status.exitSignal, status.exitCodeOrNull, `${status}`]).toEqual([
      Signal.KILL,
      null,
      "KILL",
    ]);
    expect([status.isSignalExit(), status.isAbnormalExit()]).toEqual([true, true]);
    expect(() => status.exitCode).toThrow(new RuntimeError("Abnormal exit has no exit code"));
  });
});
