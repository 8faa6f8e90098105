# Only the expectations: all of "spec" would print a summary at exit.
require "spec/expectations"
require "../support"

class Spec::AssertionFailed < Exception; end

class Spec::NestingSpecError < Exception; end

def fail(message, file = __FILE__, line = __LINE__)
  raise Spec::AssertionFailed.new(message)
end

def without_places(message)
  message.to_s.gsub(/object_id: [1-9]\d*/, "object_id: N").sub(/(?<=Backtrace:\n  # ).*/m, "")
end

def verdict(&)
  yield
  nil
rescue ex : Spec::AssertionFailed
  without_places(ex.message)
end

# What `should` and `should_not` report, or nil for the one that passes.
def verdicts(actual, expectation) : String
  emit({verdict { actual.should(expectation) }, verdict { actual.should_not(expectation) }})
end

def number(json)
  value(json).as(Int64 | Float64)
end

def needle(json)
  json.as_h?.try(&.["regex"]?).try { |source| Regex.new(source.as_s) } || value(json).as(String | Char)
end

def relation(actual, name, expected)
  case name
  when "<"  then verdicts(actual, be < expected)
  when "<=" then verdicts(actual, be <= expected)
  when ">"  then verdicts(actual, be > expected)
  else           verdicts(actual, be >= expected)
  end
end

def be_a_verdicts(actual, type)
  case type
  when "String"    then verdicts(actual, be_a(String))
  when "Float64"   then verdicts(actual, be_a(Float64))
  when "Bool"      then verdicts(actual, be_a(Bool))
  when "Exception" then verdicts(actual, be_a(Exception))
  else                  verdicts(actual, be_a(KeyError))
  end
end

def literal_verdicts(name, type)
  case name
  when "nil"         then be_a_verdicts(nil, type)
  when "true"        then be_a_verdicts(true, type)
  when "int"         then be_a_verdicts(7, type)
  when "long"        then be_a_verdicts(5_000_000_000, type)
  when "float"       then be_a_verdicts(1.5, type)
  when "whole float" then be_a_verdicts(2.0, type)
  when "string"      then be_a_verdicts("a", type)
  when "char"        then be_a_verdicts('a', type)
  when "symbol"      then be_a_verdicts(:a, type)
  when "bytes"       then be_a_verdicts(Bytes[1], type)
  when "mixed array" then be_a_verdicts(["a", nil, 1, [1.5], true], type)
  when "hash"        then be_a_verdicts({"a" => 1, "b" => nil}, type)
  when "set"         then be_a_verdicts(Set{"a"}, type)
  when "tuple"       then be_a_verdicts({1, "a"}, type)
  when "named"       then be_a_verdicts({a: 1, "b c": [1]}, type)
  when "range"       then be_a_verdicts(1..2, type)
  else                    be_a_verdicts(KeyError.new("k"), type)
  end
end

def throw(name, message)
  case name
  when "Exception"       then raise Exception.new(message)
  when "KeyError"        then raise KeyError.new(message)
  when "IO::EOFError"    then raise IO::EOFError.new(message)
  when "AssertionFailed" then fail message
  end
end

def caught(type, wanted, name, message)
  case type
  when "Exception"       then expect_raises(Exception, wanted) { throw(name, message) }
  when "IO::Error"       then expect_raises(IO::Error, wanted) { throw(name, message) }
  when "AssertionFailed" then expect_raises(Spec::AssertionFailed, wanted) { throw(name, message) }
  else                        expect_raises(KeyError, wanted) { throw(name, message) }
  end.inspect
rescue ex : Spec::AssertionFailed
  without_places(ex.message)
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "eq"         then verdicts(value(args[0]), eq(value(args[1])))
  when "be_true"    then verdicts(value(args[0]), be_true)
  when "be_false"   then verdicts(value(args[0]), be_false)
  when "be_truthy"  then verdicts(value(args[0]), be_truthy)
  when "be_falsey"  then verdicts(value(args[0]), be_falsey)
  when "be_nil"     then verdicts(value(args[0]), be_nil)
  when "be_empty"   then verdicts(value(args[0]).as(String | Array(Val) | Hash(Val, Val)), be_empty)
  when "be_close"   then verdicts(number(args[0]), be_close(number(args[1]), number(args[2])))
  when "be_a"       then literal_verdicts(args[0].as_s, args[1].as_s)
  when "match"      then verdicts(value(args[0]), match(needle(args[1]).as(Regex)))
  when "start_with" then verdicts(value(args[0]).as(String), start_with(needle(args[1])))
  when "end_with"   then verdicts(value(args[0]).as(String), end_with(needle(args[1])))
  when "be"
    list = value(args[0]).as(Array(Val)?)
    verdicts(list, be(args[1].as_bool ? list : [list] of Val))
  when "relation"
    name = args[1].as_s
    args[0].as_s? ? relation(args[0].as_s, name, args[2].as_s) : relation(number(args[0]), name, number(args[2]))
  when "contain"
    actual = value(args[0])
    if actual.is_a?(String)
      verdicts(actual, contain(value(args[1]).as(String | Char)))
    else
      verdicts(actual.as(Array(Val)), contain(value(args[1])))
    end
  when "contain_pair"
    verdicts(value(args[0]).as(Hash(Val, Val)), contain({value(args[1]), value(args[2])}))
  when "span_close"
    verdicts(args[0].as_i.milliseconds, be_close(args[1].as_i.milliseconds, args[2].as_i.milliseconds))
  when "expect_raises"
    wanted = args[1].raw.nil? ? nil : needle(args[1]).as(String | Regex)
    emit caught(args[0].as_s, wanted, args[2].as_s, args[3].as_s)
  else abort "unknown op #{op}"
  end
end

serve
