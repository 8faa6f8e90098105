require "../support"

def bound(json : JSON::Any, &)
  case number = value(json)
  when Int64, Float64 then yield number
  else                     raise "not a number"
  end
end

def draw(random : Random::PCG32, step : Array(JSON::Any))
  case step[0].as_s
  when "rand" then bound(step[1]) { |max| random.rand(max) }
  when "range"
    low, high, exclusive = value(step[1]), value(step[2]), step[3].as_bool
    if low.is_a?(Float64)
      random.rand(Range.new(low, high.as(Float64), exclusive))
    elsif {low, high}.all? { |side| Int32::MIN <= side.as(Int64) <= Int32::MAX }
      random.rand(Range.new(low.as(Int64).to_i, high.as(Int64).to_i, exclusive))
    else
      random.rand(Range.new(low.as(Int64), high.as(Int64), exclusive))
    end
  when "next_u"         then random.next_u
  when "next_int"       then random.next_int
  when "next_bool"      then random.next_bool
  when "next_float"     then random.next_float
  when "random_bytes"   then random.random_bytes(step[1].as_i)
  when "hex"            then random.hex(step[1].as_i)
  when "base64"         then random.base64(step[1].as_i)
  when "urlsafe_base64" then random.urlsafe_base64(step[1].as_i, padding: step[2].as_bool)
  when "split"          then random.split.next_u
  when "jump"           then random.tap(&.jump(step[1].as_i64)).next_u
  end
end

def read_line_with(io : IO, delimiter : String?, limit : Int32?, chomp : Bool?)
  if delimiter && limit
    io.gets(delimiter[0], limit, chomp: chomp || false)
  elsif delimiter
    io.gets(delimiter, chomp: chomp || false)
  elsif limit
    io.gets(limit, chomp: chomp || false)
  else
    chomp.nil? ? io.gets : io.gets(chomp: chomp)
  end
end

def read(io : IO, step : Array(JSON::Any))
  case step[0].as_s
  when "gets"        then read_line_with(io, step[1].as_s?, step[2].as_i?, step[3].as_bool?)
  when "read_line"   then io.read_line
  when "each_line"   then io.each_line.to_a
  when "gets_to_end" then io.gets_to_end
  when "getb_to_end" then io.getb_to_end.to_a
  when "read_string" then io.read_string(step[1].as_i)
  when "read_byte"   then io.read_byte
  when "read_char"   then io.read_char.try(&.to_s)
  end
end

def with_files(contents : Array(JSON::Any), &)
  files = contents.map { |content| File.tempfile("argf", &.print(value(content))) }
  yield files.map(&.path)
ensure
  files.try &.each(&.delete)
end

def answer(op, args)
  case op
  when "random"
    random = Random.new(args[0].as_i)
    emit(args[1].as_a.map { |max| max.raw ? random.rand(max.as_i) : random.rand })
  when "random.steps"
    random = Random.new(value(args[0]).as(Int64), value(args[1]).as(Int64).to_u64)
    emit(args[2].as_a.map { |step| attempt { draw(random, step.as_a).inspect } })
  when "argf"
    with_files(args[0].as_a) do |argv|
      argf = IO::ARGF.new(argv, STDIN)
      emit(args[1].as_a.map { |step| {attempt { read(argf, step.as_a) }, argv.size} })
    end
  when "argf.open" then emit IO::ARGF.new([args[0].as_s], STDIN).gets
  when "status"
    status = Process::Status.new(system_exit_status: args[0].as_i)
    emit({texts:   {status.to_s, status.inspect, status.description, status.exit_reason.inspect, status.exit_reason.description},
          code:    {attempt { status.exit_code }, status.exit_code?, status.exit_status},
          signal:  {status.exit_signal.inspect, status.exit_signal?.try(&.to_s)},
          answers: {status.success?, status.normal_exit?, status.abnormal_exit?, status.signal_exit?}})
  when "sh"     then emit({`#{args[0].as_s}`, $?.inspect})
  when "system" then emit({system(args[0].as_s, args[1].as_a?.try(&.map(&.as_s))), $?.inspect})
  when "quote"  then emit Process.quote(args[0].as_a.map(&.as_s))
  else               abort "unknown op #{op}"
  end
end

serve
