// One small use of each package, for running wherever the packages have been installed.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { run } from "./shell.js";

/** The names to import, an expression that uses them, and the text of its value. */
export const SMOKE = {
  core: ["inspect, float", "inspect([float(2), null])", "[2.0, nil]"],
  char: ["char", 'char("é").upcase()', "É"],
  namedtuple: ["namedTuple", "namedTuple({ a: 1 })", "{a: 1}"],
  sprintf: ["sprintf", 'sprintf("%05.1f", 2.25)', "002.2"],
  uri: ["URI", 'URI.Punycode.toAscii(URI.parse("//bücher.example").host)', "xn--bcher-kva.example"],
  // Recursion needs the WebAssembly engine.
  "regex-matchdata": ["Regex", 'new Regex("<(?R)?>").match("a<<>>").get(0)', "<<>>"],
  time: [
    "Time, Location",
    'Time.unix(0).in(Location.load("Asia/Tokyo")).toString("%F %R")',
    "1970-01-01 09:00",
  ],
  fiber: [
    "Channel, Isolated",
    `{
      const results = new Channel(1);
      await new Isolated("job", (out) => out.send(6 * 7), results).wait();
      return results.receive();
    }`,
    "42",
  ],
  log: ["Log", 'Log.for("db").for("pool").source', "db.pool"],
  scheduler: [
    "Marmot",
    `{
      let runs = 0;
      Marmot.every(0.001, (task) => void (++runs === 3 && task.cancel()));
      await Marmot.run();
      return runs;
    }`,
    "3",
  ],
  addrinfo: ["Addrinfo", '(await Addrinfo.tcp("127.0.0.1", 80))[0].ipAddress', "127.0.0.1:80"],
  kernel: ["sh", "(await sh`echo a b | wc -w`).trim()", "2"],
  spec: ["expectRaises", 'expectRaises(Error, () => JSON.parse("{")).name', "SyntaxError"],
};

/** Runs `name`'s example in `project`, by `import` and by `require` of `specifier`. */
export function expectWorks(project, name, specifier) {
  const [names, expression, expected] = SMOKE[name];
  const body = `(async () => ${expression})().then((value) => console.log(String(value)));`;
  const scripts = {
    "imports.mjs": `import { ${names} } from "${specifier}";`,
    "requires.cjs": `const { ${names} } = require("${specifier}");`,
  };
  for (const [file, head] of Object.entries(scripts)) {
    writeFileSync(join(project, file), `${head}\n${body}\n`);
    expect(run(project, process.execPath, file), file).toBe(`${expected}\n`);
  }
}
