require "log"
require "log/json"
require "log/spec"
require "../support"

SYMBOLS = {"a" => :a, "b" => :b, "c" => :c, "user_id" => :user_id, "path" => :path, "y z" => :"y z"}

{% begin %}
  {% types = %w(DB HTTP2Server UserID Base64 OAuth2 IOError A1B2 Snake_Case XMLHttpRequest V8Engine UTF8Reader Sha256Sum I18n) %}
  {% for name in types %}
    module Sources::{{ name.id }}; end
  {% end %}

  def log_for_type(name : String) : Log
    case name
    {% for name in types %}
      when {{ "Sources::" + name }} then Log.for(Sources::{{ name.id }})
    {% end %}
    when "Hash(String, Log::Entry)" then Log.for(Hash(String, Log::Entry))
    else abort "unknown type #{name}"
    end
  end
{% end %}

class Tracer < Log::Backend
  def initialize(@trace : Array(String), mode : Log::DispatchMode)
    super(mode)
  end

  def write(entry : Log::Entry)
    @trace << "#{entry.message} (#{entry.context})"
  end
end

Log.define_formatter Affixed, "#{severity}|#{source(before: '[', after: "] ")}#{message}" \
                              "#{data(before: 1, after: nil)}#{context(after: ')')}#{exception(before: nil, after: "!")}"

def severity(json : JSON::Any)
  Log::Severity.parse(json.as_s)
end

def metadata_value(item) : Log::Metadata::Value
  case item
  when Array     then Log::Metadata::Value.new(item.map { |inner| metadata_value(inner).as(Log::Metadata::Value) })
  when Hash      then Log::Metadata::Value.new(item.to_h { |key, inner| {key.to_s, metadata_value(inner).as(Log::Metadata::Value)} })
  when Int64     then Log::Metadata::Value.new(Int32::MIN <= item <= Int32::MAX ? item.to_i32 : item)
  when Char      then abort "metadata holds no Char"
  when JSON::Any then metadata_value(item.raw)
  else                Log::Metadata::Value.new(item)
  end
end

def fields(json : JSON::Any)
  json.as_h.to_h { |key, item| {SYMBOLS[key], metadata_value(item)} }
end

def key(json : JSON::Any)
  json.as_i? || json.as_s
end

def log_at(log : Log, level : String, message : String)
  {% for level in %w(trace debug info notice warn error fatal) %}
    log.{{ level.id }} { message } if level == {{ level }}
  {% end %}
end

def entry(args, exception = nil)
  Log.context.clear
  Log.context.set(fields(args[4]))
  data = Log::Metadata.build(fields(args[3]))
  Log::Entry.new(args[0].as_s, severity(args[1]), args[2].as_s, data, exception, timestamp: Time.unix_ms(args[5].as_i64))
end

# Backend 3 is a broadcast, to backend 0 and to one of its own.
def routes(steps)
  builder = Log::Builder.new
  memories = Array.new(4) { Log::MemoryBackend.new }
  broadcast = Log::BroadcastBackend.new
  broadcast.append(memories[0], :error)
  broadcast.append(memories[3], :debug)
  backends = [memories[0], memories[1], memories[2], broadcast]
  logs = {} of String => Log
  levels = steps.map_with_index do |step, index|
    source = step[1].as_s
    case step[0].as_s
    when "bind"  then builder.bind(source, severity(step[2]), backends[step[3].as_i])
    when "setup" then Log.setup(source, severity(step[2]), backends[step[3].as_i], builder: builder)
    when "level" then (logs[source] = builder.for(source)).level = severity(step[2])
    when "log"   then log_at(logs[source] = builder.for(source), step[2].as_s, index.to_s)
    end
    logs.values.join(' ', &.level)
  end
  {levels: levels, received: memories.map(&.entries.map(&.message))}
end

def perform(steps, log, trace, done) : Nil
  steps.as_a.each do |step|
    case step[0].as_s
    when "log"   then log.info { step[1] }
    when "note"  then trace << step[1].as_s
    when "yield" then Fiber.yield
    when "set"   then Log.context.set(fields(step[1]))
    when "clear" then Log.context.clear
    when "with"  then Log.with_context(fields(step[1])) { perform(step[2], log, trace, done) }
    when "spawn"
      done << (finished = Channel(Nil).new)
      spawn do
        perform(step[1], log, trace, done)
        finished.close
      end
    end
  end
end

def check(logs, step)
  case step[0].as_s
  when "check" then logs.check(severity(step[1]), step[2].as_s)
  when "next"  then logs.next(severity(step[1]), step[2].as_s)
  when "match" then logs.check(severity(step[1]), Regex.new(step[2].as_s))
  when "clear" then logs.clear
  when "empty" then logs.empty
  end
  logs.entry.message
end

def answer(op : String, args : Array(JSON::Any)) : String
  case op
  when "log.format"
    emit String.build { |io| Log::ShortFormat.format(entry(args), io) }
  when "log.affixes"
    exception = args[6].as_s?.try { |message| KeyError.new(message) }
    emit String.build { |io| Affixed.format(entry(args, exception), io) }
  when "log.bind"
    builder = Log::Builder.new
    backends = Array.new(2) { Log::MemoryBackend.new }
    args[1].as_a.each { |bind| builder.bind(bind[0].as_s, severity(bind[1]), backends[bind[2].as_i]) }
    log = builder.for(args[0].as_s)
    %w(trace debug info notice warn error fatal).each { |level| log_at(log, level, level) }
    emit({level: log.level.to_s, received: backends.map(&.entries.map(&.message))})
  when "log.routes"
    emit routes(args[0].as_a)
  when "log.child"
    emit Log.for(args[0].as_s).for(args[1].as_s).source
  when "log.type"
    emit log_for_type(args[0].as_s).source
  when "log.env"
    ENV["ORACLE_LEVEL"] = args[0].as_s
    builder = Log::Builder.new
    Log.setup_from_env(builder: builder, log_level_env: "ORACLE_LEVEL", default_level: :notice, backend: Log::MemoryBackend.new)
    emit builder.for("").level.label
  when "log.metadata"
    data = args[0].as_a.reduce(Log::Metadata.empty) { |all, layer| all.extend(fields(layer)) }
    emit({to_s: data.to_s, json: data.to_json, empty: data.empty?, item: attempt { data[SYMBOLS[args[1].as_s]].inspect },
          equal: data == Log::Metadata.build(fields(args[2]))})
  when "log.value"
    item = metadata_value(value(args[0]))
    first, second = key(args[1]), key(args[2])
    emit({to_s: item.to_s, inspect: item.inspect, pretty: item.pretty_inspect(20), json: item.to_json, size: attempt { item.size },
          get: attempt { item[first].inspect }, get_or_null: attempt { item[first]?.try(&.inspect) },
          dig: attempt { item.dig(first, second).inspect }, dig_or_null: attempt { item.dig?(first, second).try(&.inspect) },
          casts: {item.as_i?, item.as_f64?.try(&.to_s), item.as_s?, item.as_bool?, item.as_a?.try(&.size), item.as_h?.try(&.keys)}})
  when "log.fibers"
    Log.context.clear
    trace, done = [] of String, [] of Channel(Nil)
    backend = Tracer.new(trace, Log::DispatchMode.parse(args[0].as_s))
    perform(args[1], Log.new("", backend, :info), trace, done)
    done.each(&.receive?)
    backend.close
    emit trace
  when "log.capture"
    builder = Log::Builder.new
    logs = Log.capture(builder: builder) { args[0].as_a.each { |pair| log_at(builder.for(""), pair[0].as_s, pair[1].as_s) } }
    emit args[1].as_a.map { |step| attempt { check(logs, step) } }
  else abort "unknown op #{op}"
  end
end

serve
