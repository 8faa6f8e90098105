# What every oracle shares. An oracle defines `answer(op, args)` and ends with `serve`, which reads
# {"op", "args"} lines and writes each back with "out" or "raises".
require "json"

alias Val = Nil | Bool | Int64 | Float64 | Char | String | Array(Val) | Hash(Val, Val)

def value(json : JSON::Any) : Val
  case raw = json.raw
  when Array
    raw.map { |item| value(item).as(Val) }
  when Hash
    tag, body = raw.first
    case tag
    when "float"  then body.as_s.to_f64
    when "bigint" then body.as_s.to_i64
    when "char"   then body.as_i.chr
    when "bytes"  then String.new(Bytes.new(body.size) { |i| body[i].as_i.to_u8 })
    else               body.as_a.to_h { |pair| {value(pair[0]).as(Val), value(pair[1]).as(Val)} }
    end
  else
    raw
  end
end

# A byte that is not valid UTF-8 is written as the lone surrogate U+DC00 + byte.
def emit(text : String) : String
  String.build do |io|
    io << '"'
    reader = Char::Reader.new(text)
    while reader.has_next?
      if reader.error
        reader.current_char_width.times { |i| io << "\\udc" << text.byte_at(reader.pos + i).to_s(16) }
      else
        io << reader.current_char.to_s.to_json[1..-2]
      end
      reader.next_char
    end
    io << '"'
  end
end

def emit(items : Array | Tuple) : String
  "[#{items.join(',') { |item| emit(item) }}]"
end

def emit(fields : NamedTuple) : String
  "{#{fields.map { |key, item| "#{key.to_s.to_json}:#{emit(item)}" }.join(',')}}"
end

def emit(scalar) : String
  scalar.to_json
end

def attempt(&)
  yield
rescue ex
  {raises: {ex.class.name, ex.message}}
end

def serve
  STDIN.each_line do |line|
    request = JSON.parse(line)
    result = begin
      %("out":#{answer(request["op"].as_s, request["args"].as_a)})
    rescue ex
      %("raises":#{emit({ex.class.name, ex.message})})
    end
    puts %({"op":#{request["op"].to_json},"args":#{request["args"].to_json},#{result}})
  end
end
