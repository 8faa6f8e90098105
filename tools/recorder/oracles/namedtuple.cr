require "../support"

record Reading, sensor_name : Val, level : Float64 = 0.0, history : Array(Float64?) = [] of Float64?

alias Row = NamedTuple(id: Int64, "full name": String?, tags: Bool | String)

def texts(item, width : Int32)
  {item.to_s, item.inspect, item.pretty_inspect(width)}
end

def dig(tuple, keys : Array(Val), strict : Bool)
  key = keys[0].as(String)
  case keys.size
  when 1 then strict ? tuple.dig(key) : tuple.dig?(key)
  when 2 then strict ? tuple.dig(key, keys[1].as(String)) : tuple.dig?(key, keys[1].as(String))
  else        strict ? tuple.dig(key, keys[1].as(String), keys[2].as(Int64)) : tuple.dig?(key, keys[1].as(String), keys[2].as(Int64))
  end
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "tuple.print"
    tuple = {size: value(args[0]), "2": value(args[1]), "é ": nil, "1": {inner: value(args[0])}}
    emit({texts(tuple, args[2].as_i), tuple.keys.map(&.to_s), tuple.sorted_keys.map(&.to_s), tuple.values.inspect})
  when "tuple.merge"
    left, right = {a: value(args[0]), b: 1, c: value(args[1])}, {d: 2, a: value(args[1])}
    emit({left.merge(right).inspect, left.reverse_merge(right).inspect, left == {c: value(args[0]), b: 1.0, a: value(args[1])}})
  when "tuple.lookup"
    tuple, key = {a: value(args[0]), size: nil}, args[1].as_s
    emit({attempt { tuple[key].inspect }, tuple[key]?.inspect, tuple.fetch(key, 0).inspect, tuple.has_key?(key)})
  when "tuple.dig"
    tuple = {none: nil, flat: 1, named: {list: [1, nil], flat: "x"}, hash: {"list" => [2, 3], "flat" => false}}
    keys = args.map { |key| value(key).as(Val) }
    emit({attempt { dig(tuple, keys, true).inspect }, dig(tuple, keys, false).inspect})
  when "tuple.from"
    hash = args[0].as_h.transform_values { |item| value(item).as(Val) }
    begin
      emit Row.from(hash).inspect
    rescue ex : TypeCastError
      # The rest of the message is a place in Crystal's own source.
      raise TypeCastError.new(ex.message.to_s.partition(", at ")[0])
    end
  when "tuple.types"
    emit({Row.name, Row.types.inspect, attempt { Row[args[0].as_s].name }, Row[args[0].as_s]?.inspect})
  when "record"
    first = Reading.new(value(args[0]))
    second = first.copy_with(level: args[1].as_s.to_f, history: [args[1].as_s.to_f, nil])
    emit({texts(first, args[2].as_i), texts(second, args[2].as_i), first == second, first == Reading.new(value(args[0]), 0.0)})
  else raise "Unknown op #{op}"
  end
end

serve
