require "../support"

def each_char(first = 0, last = Char::MAX_CODEPOINT, &)
  (first..last).each { |ord| yield ord.unsafe_chr unless 0xd800 <= ord <= 0xdfff }
end

def holds?(char : Char, name : String)
  {% begin %}
    case name
    {% for test in %w(letter number lowercase uppercase titlecase whitespace control mark printable alphanumeric hex
                     ascii ascii_letter ascii_number ascii_lowercase ascii_uppercase ascii_whitespace ascii_control ascii_alphanumeric) %}
      when {{ test }} then char.{{ test.id }}?
    {% end %}
    end
  {% end %}
end

def ranges(name : String)
  found = [] of Array(Int32)
  each_char do |char|
    next unless holds?(char, name)
    (last = found.last?) && last[1] == char.ord - 1 ? (last[1] = char.ord) : found << [char.ord, char.ord]
  end
  found
end

def mapped(char : Char, name : String, options : Unicode::CaseOptions, many : Bool)
  ords = [] of Int32
  {% begin %}
    case name
    {% for map in %w(upcase downcase titlecase) %}
      when {{ map }} then many ? char.{{ map.id }}(options) { |part| ords << part.ord } : ords << char.{{ map.id }}(options).ord
    {% end %}
    end
  {% end %}
  ords
end

def changed(name : String, options : Unicode::CaseOptions, many : Bool)
  found = [] of Array(Int32)
  each_char do |char|
    ords = mapped(char, name, options, many)
    found << [char.ord] + ords unless ords == [char.ord]
  end
  found
end

# FNV-1a over the numbers that the block gives for each character of a plane.
def digest(plane : Int32, &)
  hash = 0x811c9dc5_u32
  each_char(plane << 16, plane << 16 | 0xffff) do |char|
    (yield char).each { |number| hash = (hash ^ number) &* 0x01000193_u32 }
  end
  hash
end

def read(reader : Char::Reader, moves : Array(JSON::Any))
  moves.map do |move|
    result = attempt do
      case move.raw
      when "next"      then reader.next_char
      when "next?"     then reader.next_char?
      when "previous"  then reader.previous_char
      when "previous?" then reader.previous_char?
      when "peek"      then reader.peek_next_char
      when "current?"  then reader.current_char?
      when "each"      then String.build { |io| reader.each { |char| io << char } }
      else                  reader.pos = move.as_i
      end.inspect
    end
    {result, reader.has_next?, reader.has_previous?, reader.inspect}
  end
end

def steps(first : Char, limit : Char?, by : Int32?, exclusive : Bool)
  (by ? first.step(to: limit, by: by, exclusive: exclusive) : first.step(to: limit, exclusive: exclusive)).first(6).map(&.ord).to_a
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "char.ranges" then emit ranges(args[0].as_s)
  when "char.case"   then emit changed(args[0].as_s, Unicode::CaseOptions.parse(args[1].as_s), args[2].as_bool)
  when "char.info"
    char = args[0].as_i.chr
    emit({inspect: char.inspect, dump: char.dump, unicode_escape: char.unicode_escape, bytes: char.bytes,
          to_i: attempt { char.to_i(16) }, succ: attempt { char.succ.ord }, pred: attempt { char.pred.ord }})
  when "char.in_set"
    char, set = args[0].as_i.chr, value(args[1]).as(String)
    emit(args.size == 2 ? char.in_set?(set) : char.in_set?(set, args[2].as_s))
  when "char.text_digest"
    emit digest(args[0].as_i) { |char|
      "#{char}#{char.inspect}#{char.dump}#{char.unicode_escape}#{char.to_s.inspect}".codepoints +
        char.bytes.map(&.to_i) + [char.bytesize, char.to_i?(36) || 36]
    }
  when "char.case_digest"
    options = Unicode::CaseOptions.new(args[1].as_i)
    emit digest(args[0].as_i) { |char|
      %w(upcase downcase titlecase).flat_map { |name| mapped(char, name, options, false) + mapped(char, name, options, true) }
    }
  when "char.arithmetic"
    char, offset = args[0].as_i.chr, args[1].as_i64
    emit({attempt { (char + offset).ord }, attempt { (char - offset).ord }, attempt { offset.chr <=> char }, char === offset})
  when "char.digit"
    char, base = args[0].as_i.chr, args[1].as_i
    emit({attempt { char.to_i(base) }, attempt { char.to_u8?(base) }, attempt { char.ascii_number?(base) }, attempt { char.to_f }})
  when "char.step"
    emit steps(args[0].as_i.chr, args[1].as_i?.try(&.chr), args[2].as_i?, args[3].as_bool)
  when "char.range"
    range = Range.new(args[0].as_i.chr, args[1].as_i.chr, args[2].as_bool)
    emit({range.inspect, range.map(&.ord), range.size, range.includes?(args[3].as_i.chr)})
  when "char.reader"
    text = value(args[0]).as(String)
    emit read((pos = args[1].as_i?) ? Char::Reader.new(text, pos) : Char::Reader.new(at_end: text), args[2].as_a)
  else raise "Unknown op #{op}"
  end
end

serve
