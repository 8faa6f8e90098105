require "../support"

def span(parts : JSON::Any) : Time::Span
  days, hours, minutes, seconds, nanoseconds = parts.as_a.map { |part| value(part).as(Int64) }
  Time::Span.new(days: days, hours: hours, minutes: minutes, seconds: seconds, nanoseconds: nanoseconds)
end

# A name, a fixed offset, or a POSIX TZ string in an array.
def place(json : JSON::Any) : Time::Location
  return Time::Location.load(json.as_s) if json.as_s?
  json.as_a? ? Time::Location.posix_tz("Local", json[0].as_s) : Time::Location.fixed(json.as_i)
end

# A location, Unix seconds and nanoseconds.
def moment(json : JSON::Any) : Time
  Time.new(seconds: json[1].as_i64 + 62_135_596_800, nanoseconds: json[2].as_i, location: place(json[0]))
end

def amount(json : JSON::Any) : Int64 | Float64
  value(json).as(Int64 | Float64)
end

macro each_inspected(subject, *names)
  { {% for name in names %} attempt { {{subject}}.{{name.id}}.inspect }, {% end %} }
end

macro standard(name, call)
  case {{name}}
  {% for format in %w(RFC_3339 RFC_2822 HTTP_DATE ISO_8601_DATE ISO_8601_TIME ISO_8601_DATE_TIME) %}
    when {{format}} then Time::Format::{{format.id}}.{{call}}
  {% end %}
  else abort "unknown format"
  end
end

def answer(op : String, args : Array(JSON::Any)) : String
  text = args[0].as_s? || ""
  case op
  when "span"
    a, b, factor = span(args[0]), span(args[1]), args[2].as_i
    emit({to_s: a.to_s, inspect: a.inspect, parts: {a.days, a.hours, a.minutes, a.seconds, a.nanoseconds}, total_seconds: a.total_seconds,
          plus: (a + b).inspect, minus: (a - b).inspect, times: (a * factor).inspect, compare: a <=> b})
  when "span.members"
    a = span(args[0])
    emit each_inspected(a, itself, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds, to_i, sign, abs, zero?, positive?, negative?,
      to_f, total_weeks, total_days, total_hours, total_minutes, total_milliseconds, total_microseconds, total_nanoseconds)
  when "span.math"
    a, b, by = span(args[0]), span(args[1]), amount(args[2])
    emit({attempt { (a + b).inspect }, attempt { (a - b).inspect }, attempt { (-a).inspect }, attempt { (a * by).inspect },
          attempt { (a / by).inspect }, (a / b).inspect, a <=> b, a < b, a == b})
  when "span.units"
    count = amount(args[0])
    emit each_inspected(count, nanoseconds, microseconds, milliseconds, seconds, minutes, hours, days, weeks)
  when "time.local"
    year, month, day, hour, minute, second, nanosecond = args[1].as_a.map(&.as_i)
    time = Time.local(year, month, day, hour, minute, second, nanosecond: nanosecond, location: Time::Location.load(text))
    years, months, days, hours = args[3].as_a.map(&.as_i)
    emit({to_unix: time.to_unix, offset: time.offset, to_s: time.to_s, inspect: time.inspect, format: time.to_s(args[2].as_s),
          to_rfc3339: time.to_rfc3339, day_of_year: time.day_of_year, calendar_week: time.calendar_week,
          shift: time.shift(years: years, months: months, days: days, hours: hours).to_s,
          at_beginning_of_week: time.at_beginning_of_week.to_s, at_end_of_month: time.at_end_of_month.to_s})
  when "time.members"
    time = moment(args[0])
    emit each_inspected(time, itself, to_s, date, hour, minute, second, millisecond, day_of_week, day_of_year, calendar_week, time_of_day,
      zone, utc?, to_utc, to_unix_ms, to_unix_ns, to_unix_f, to_rfc3339, to_rfc2822, to_json)
  when "time.bounds"
    time = moment(args[0])
    emit each_inspected(time, at_beginning_of_year, at_beginning_of_semester, at_beginning_of_quarter, at_beginning_of_month, at_beginning_of_week,
      at_beginning_of_day, at_beginning_of_hour, at_beginning_of_minute, at_beginning_of_second, at_midday, at_end_of_year, at_end_of_semester,
      at_end_of_quarter, at_end_of_month, at_end_of_week, at_end_of_day, at_end_of_hour, at_end_of_minute, at_end_of_second)
  when "time.zone"
    time = moment(args[0])
    emit({time.zone.inspect, attempt { time.to_utc.to_local_in(time.location).inspect }})
  when "time.shift"
    time, by = moment(args[0]), span(args[2])
    years, months, weeks, days, hours, minutes, seconds, nanoseconds = args[1].as_a.map(&.as_i64)
    emit({attempt { time.shift(years: years, months: months, weeks: weeks, days: days, hours: hours, minutes: minutes, seconds: seconds, nanoseconds: nanoseconds).inspect },
          attempt { time.shift(seconds, nanoseconds).inspect }, attempt { (time + by).inspect }, attempt { (time - by).inspect },
          attempt { (time + months.months).inspect }, attempt { (time - years.years).inspect }, (time - Time::UNIX_EPOCH).inspect})
  when "time.unix"
    count = value(args[0]).as(Int64)
    emit({attempt { Time.unix(count).inspect }, attempt { Time.unix_ms(count).inspect }, attempt { Time.unix_ns(count).inspect }})
  when "time.week_date"
    year, month, week, day, hour = args[1].as_a.map(&.as_i)
    emit({attempt { Time.week_date(year, week, day, hour, location: place(args[0])).inspect },
          attempt { Time.month_week_date(year, month, week, day, hour, location: place(args[0])).inspect }})
  when "time.format"          then emit moment(args[0]).to_s(value(args[1]).as(String))
  when "time.format_standard" then emit standard(text, format(moment(args[1])))
  when "time.parse"           then emit Time.parse(text, args[1].as_s, Time::Location::UTC).inspect
  when "time.parse_in"
    emit Time::Format.new(args[1].as_s, args[2].raw.nil? ? nil : place(args[2])).parse(value(args[0]).as(String)).inspect
  when "time.parse_standard" then emit standard(text, parse(args[1].as_s)).inspect
  when "location"
    location = place(args[0])
    emit({location.inspect, location.fixed?, location.utc?, location.lookup(0).inspect})
  else abort "unknown op #{op}"
  end
end

serve
