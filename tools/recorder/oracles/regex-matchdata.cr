require "../support"

def regex(args)
  options = args[1].as_a.reduce(Regex::Options::None) { |all, name| all | Regex::Options.parse(name.as_s) }
  Regex.new(text(args[0]), options)
end

def text(json)
  value(json).as(String)
end

def match_options(json)
  json.as_a.reduce(Regex::MatchOptions::None) { |all, name| all | Regex::MatchOptions.parse(name.as_s) }
end

def match_fields(match)
  return unless match
  spans = (0...match.size).map { |n| match[n]? && {match.begin(n), match.end(n), match.byte_begin(n), match.byte_end(n)} }
  {to_a: match.to_a, spans: spans, named_captures: match.named_captures.to_a, inspect: match.inspect}
end

def members(match, n, count, name, width)
  {
    number:  {attempt { match[n] }, match[n]?, attempt { match.begin(n) }, attempt { match.byte_end(n) }},
    name:    {attempt { match[name] }, match[name]?},
    count:   {attempt { match[n, count] }, attempt { match[n, count]? }},
    ranges:  {attempt { match[n..count] }, attempt { match[n...count]? }, attempt { match[n..]? }, attempt { match[..count] }},
    around:  {match.pre_match, match.to_s, match.post_match},
    groups:  {match.group_size, match.captures, match.to_h.to_a},
    printed: match.pretty_inspect(width),
  }
end

def searches(subject, re, at, options)
  {
    match:     attempt { re.match(subject, at, options).try &.to_a },
    byte:      attempt { re.match_at_byte_index(subject, at, options).try &.byte_begin },
    matches:   {attempt { re.matches?(subject, at, options) }, attempt { re.matches_at_byte_index?(subject, at, options) }},
    must:      attempt { subject.match!(re, at, options: options).begin },
    index:     attempt { subject.index(re, at, options: options) },
    operator:  attempt { re =~ subject },
    partition: attempt { subject.partition(re, options: options) },
    ends:      {attempt { subject.starts_with?(re) }, attempt { subject.ends_with?(re) }},
  }
end

def edits(subject, re, replacement, limit, options)
  table = {"a" => "\\0", "b" => 2}
  {
    scan:  subject.scan(re, options: options).map(&.begin),
    split: {subject.split(re, limit, options: options), subject.split(re, limit, remove_empty: true)},
    text:  {attempt { subject.sub(re, replacement, options: options) }, attempt { subject.gsub(re, replacement, options: options) }},
    plain: {subject.sub(re, replacement, backreferences: false), subject.gsub(re, replacement, backreferences: false)},
    table: {subject.sub(re, table), subject.gsub(re, table)},
    block: {subject.sub(re) { |_, match| match.end }, subject.gsub(re) { |_, match| match[1]? }},
  }
end

def answer(op, args)
  case op
  when "regex.new"
    re = regex(args)
    emit({inspect: re.inspect, to_s: re.to_s, capture_count: re.capture_count, name_table: re.name_table.to_a.sort})
  when "regex.match"  then emit match_fields(regex(args).match(text(args[2]), args[3].as_i))
  when "regex.escape" then emit Regex.escape(text(args[0]))
  when "regex.string"
    re, subject, replacement = regex(args), text(args[2]), text(args[3])
    emit({scan: subject.scan(re).map(&.[0]), split: subject.split(re),
          sub: attempt { subject.sub(re, replacement) }, gsub: attempt { subject.gsub(re, replacement) }})
  when "regex.members"
    emit members(regex(args).match!(text(args[2])), args[3].as_i, args[4].as_i, args[5].as_s, args[6].as_i)
  when "regex.searches"
    emit searches(text(args[2]), regex(args), args[3].as_i, match_options(args[4]))
  when "regex.edits"
    emit edits(text(args[2]), regex(args), text(args[3]), args[4].as_i?, match_options(args[5]))
  when "regex.union"
    re, other = regex(args), text(args[2])
    emit({(re + other).inspect, Regex.union([other, re]).source, Regex.needs_escape?(other), Regex.error?(other), re.name_table.to_a})
  else
    raise "No op is named #{op}"
  end
end

serve
