require "../support"

def answer(op : String, args : Array(JSON::Any)) : String
  format = value(args[0]).as(String)
  case op
  when "sprintf"
    emit sprintf(format, args[1].as_a.map { |item| value(item).as(Val) })
  when "sprintf.named"
    emit sprintf(format, args[1].as_h.transform_values { |item| value(item).as(Val) })
  when "sprintf.tuple"
    emit sprintf(format, {a: value(args[1]), "b c": value(args[2])})
  when "sprintf.wide"
    emit sprintf(format, args[1].as_s.to_i128)
  else raise "Unknown op #{op}"
  end
end

serve
