require "../support"

enum Fruit
  Apple
  BloodOrange =  5
  HTTPPear    = 40
end

struct Pair
  def initialize(@second_half : Val, @first : Val)
  end
end

class Node
  property next_node : Node?

  def initialize(@label : Val)
  end
end

def without_addresses(text)
  text.gsub(/0x[0-9a-f]{12}/, "0x000000000000")
end

def texts(item, width)
  {item.to_s, item.inspect, item.pretty_inspect(width)}.map { |text| without_addresses(text) }
end

# Runs a tree of calls on a printer: a string is text, an array is a call and its arguments.
def drive(pp, steps) : Nil
  steps.as_a.each do |step|
    next pp.text(step.as_s) if step.as_s?
    case step[0].as_s
    when "breakable" then pp.breakable(step[1].as_s)
    when "fill"      then pp.fill_breakable(step[1].as_s)
    when "comma"     then pp.comma
    when "nest"      then pp.nest(step[1].as_i) { drive(pp, step[2]) }
    when "group"     then pp.group(step[1].as_i, "(", ")") { drive(pp, step[2]) }
    when "surround"  then pp.surround("<", ">", step[1].as_s?, step[2].as_s?) { drive(pp, step[3]) }
    end
  end
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "inspect"
    item = value(args[0])
    emit({to_s: item.to_s, inspect: item.inspect, pretty: item.pretty_inspect(args[1].as_i)})
  when "compound"
    a, b, width = value(args[0]), value(args[1]), args[2].as_i
    node = Node.new(a)
    node.next_node = Node.new(b).tap(&.next_node=(node))
    list = [a] of Val
    list << list
    emit({tuple: texts({a, b}, width), named: texts({a: a, "b c": b}, width), set: texts(Set{[a], [a, b]}, width),
          struct: texts(Pair.new(a, b), width), cyclic_class: texts(node, width), cyclic_array: texts(list, width),
          equal: a == b})
  when "printer"
    emit String.build { |io| PrettyPrint.format(io, args[1].as_i, indent: args[2].as_i) { |pp| drive(pp, args[0]) } }
  when "bytes"
    text, other = value(args[0]).as(String), value(args[1]).as(String)
    emit({text: text, size: text.size, bytesize: text.bytesize, valid: text.valid_encoding?, bytes: text.bytes, compare: text <=> other})
  when "enum"
    fruit = args[0].as_s?.try { |name| Fruit.parse(name) } || Fruit.from_value(args[0].as_i)
    emit({fruit.to_s, fruit.inspect, fruit.value, fruit.to_json})
  when "range"
    range = Range.new(args[0].as_i, args[1].as_i, args[2].as_bool)
    emit({range.inspect, range.to_a, range.size, range.includes?(args[3].as_i)})
  when "symbol"
    name = args[0].as_s
    emit({Symbol.needs_quotes?(name) ? ":#{name.inspect}" : ":#{name}", "{#{Symbol.quote_for_named_argument(name)}: 1}"})
  when "to_i"
    emit args[0].as_s.to_i(args[1].as_i)
  when "to_i64"
    emit args[0].as_s.to_i64(args[1].as_i).to_s
  when "float_to_i"
    emit args[0].as_s.to_f.to_i
  when "to_f"
    emit args[0].as_s.to_f.inspect
  else abort "unknown op #{op}"
  end
end

serve
