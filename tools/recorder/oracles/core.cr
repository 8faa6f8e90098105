require "../support"

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "inspect"
    item = value(args[0])
    emit({to_s: item.to_s, inspect: item.inspect, pretty: item.pretty_inspect(args[1].as_i)})
  else abort "unknown op #{op}"
  end
end

serve
