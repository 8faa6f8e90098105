# Prints the normalised parts of the URLs in the files named on the command line, one URL a line.
require "uri"
require "uri/punycode"

record Row, line : Int32, scheme : String, host : String, port : String, path : String, query : String

def read_row(line : Int32, text : String) : Row
  raise URI::Error.new("Not UTF-8 text") unless text.valid_encoding? && !text.includes?('\0')
  raise URI::Error.new("Contains whitespace") if text.each_char.any?(&.whitespace?)
  uri = URI.parse(text).normalize
  scheme = uri.scheme || raise URI::Error.new("Has no scheme")
  host = URI::Punycode.to_ascii(uri.host || "")
  port = uri.port || URI.default_port(scheme)
  query = uri.query_params.map { |key, value| "#{key}=#{value.inspect}" }.join(" ")
  Row.new(line, scheme, host, port.to_s, uri.opaque? ? uri.path : uri.path.presence || "/", query)
end

rows = [] of Row
failures = 0
number = 0
ARGF.each_line do |line|
  number += 1
  text = line.lchop('\uFEFF').strip
  next if text.empty? || text.starts_with?('#')
  begin
    rows << read_row(number, text)
  rescue error : URI::Error
    failures += 1
    STDERR.puts "line #{number}: #{error.message}: #{text.inspect}"
  end
end

scheme_width = rows.reduce(6) { |width, row| Math.max(width, row.scheme.size) }
host_width = rows.reduce(4) { |width, row| Math.max(width, row.host.size) }
path_width = rows.reduce(4) { |width, row| Math.max(width, row.path.size) }
format = "%4s  %-#{scheme_width}s  %-#{host_width}s  %5s  %-#{path_width}s  %s"

puts sprintf(format, "line", "scheme", "host", "port", "path", "query")
rows.each do |row|
  puts sprintf(format, row.line, row.scheme, row.host, row.port, row.path, row.query).rstrip
end
p({urls: rows.size, bad_lines: failures})
