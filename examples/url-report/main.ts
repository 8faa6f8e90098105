// Prints the normalised parts of the URLs in the files named on the command line, one URL a line.
// A port of url_report.cr.
import { char } from "@crystal-ts/char";
import { charCount, inspect, isValidEncoding, toS } from "@crystal-ts/core";
import { ARGF, main, p, puts, raise, STDERR } from "@crystal-ts/kernel";
import { Int32, record } from "@crystal-ts/namedtuple";
import { sprintf } from "@crystal-ts/sprintf";
import { URI } from "@crystal-ts/uri";

class Row extends record(
  "Row",
  { line: Int32 },
  { scheme: String, host: String, port: String, path: String, query: String },
) {}

function readRow(line: number, text: string): Row {
  if (!isValidEncoding(text) || text.includes("\0")) raise(new URI.Error("Not UTF-8 text"));
  if ([...text].some((each) => char(each).isWhitespace()))
    raise(new URI.Error("Contains whitespace"));
  const uri = URI.parse(text).normalize();
  const scheme = uri.scheme ?? raise(new URI.Error("Has no scheme"));
  const host = URI.Punycode.toAscii(uri.host ?? "");
  const port = uri.port ?? URI.defaultPort(scheme);
  const query = [...uri.queryParams].map(([key, value]) => `${key}=${inspect(value)}`).join(" ");
  return new Row(line, scheme, host, toS(port), uri.isOpaque() ? uri.path : uri.path || "/", query);
}

await main(async () => {
  const rows: Row[] = [];
  let failures = 0;
  let number = 0;
  for await (const line of ARGF.eachLine()) {
    number += 1;
    // `trim` takes a byte-order mark too.
    const text = line.trim();
    if (text === "" || text.startsWith("#")) continue;
    try {
      rows.push(readRow(number, text));
    } catch (error) {
      if (!(error instanceof URI.Error)) throw error;
      failures += 1;
      STDERR.puts(`line ${number}: ${error.message}: ${inspect(text)}`);
    }
  }

  const schemeWidth = rows.reduce((width, row) => Math.max(width, charCount(row.scheme)), 6);
  const hostWidth = rows.reduce((width, row) => Math.max(width, charCount(row.host)), 4);
  const pathWidth = rows.reduce((width, row) => Math.max(width, charCount(row.path)), 4);
  const format = `%4s  %-${schemeWidth}s  %-${hostWidth}s  %5s  %-${pathWidth}s  %s`;

  puts(sprintf(format, "line", "scheme", "host", "port", "path", "query"));
  for (const row of rows) {
    puts(sprintf(format, row.line, row.scheme, row.host, row.port, row.path, row.query).trimEnd());
  }
  p({ urls: rows.length, bad_lines: failures });
});
