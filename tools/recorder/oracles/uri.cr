require "uri"
require "uri/punycode"
require "../support"

def describe(uri : URI)
  {parts: {uri.scheme, uri.user, uri.password, uri.host, uri.port, uri.path, uri.query, uri.fragment},
   to_s: uri.to_s, hostname: uri.hostname, authority: uri.authority, userinfo: uri.userinfo,
   request_target: uri.request_target, opaque: uri.opaque?, normalize: uri.normalize.to_s}
end

def build_uri(json : JSON::Any) : URI
  URI.new(json[0].as_s?, json[1].as_s?, json[2].as_i?, json[3].as_s, json[4].as_s?, json[5].as_s?, json[6].as_s?, json[7].as_s?)
end

def edit(params : URI::Params, step : JSON::Any) : String
  name = step[1].as_s
  case step[0].as_s
  when "get"        then params[name].inspect
  when "get?"       then params[name]?.inspect
  when "fetch"      then params.fetch(name, &.size).inspect
  when "fetch_all"  then params.fetch_all(name).inspect
  when "has_key"    then params.has_key?(name).inspect
  when "delete"     then params.delete(name).inspect
  when "delete_all" then params.delete_all(name).inspect
  when "add"        then params.add(name, step[2].as_s).inspect
  when "set"        then params.tap { params[name] = step[2].as_s }.inspect
  when "set_all"    then params.set_all(name, step[2].as_a.map(&.as_s)).inspect
  when "merge"      then params.merge(URI::Params.parse(name), replace: step[2].as_bool).inspect
  when "merge!"     then params.merge!(URI::Params.parse(name), replace: step[2].as_bool).inspect
  when "=="         then (params == URI::Params.parse(name)).inspect
  else                   abort "unknown step #{step}"
  end
end

def answer(op : String, args : Array(JSON::Any)) : String
  text = args[0].as_s? || ""
  case op
  when "uri.parse" then emit describe(URI.parse(text))
  when "uri.new"   then emit describe(build_uri(args[0]))
  when "uri.inspect"
    uri = URI.parse(text)
    emit({uri.inspect, uri.pretty_inspect, uri.query_params.pretty_inspect(20)}.map(&.sub(/0x[0-9a-f]+/, "0x")))
  when "uri.resolve"
    base = URI.parse(text)
    emit({resolve: base.resolve(args[1].as_s).to_s, relativize: base.relativize(args[1].as_s).to_s})
  when "uri.default_port" then emit URI.default_port(text)
  when "uri.byte_classes"
    bytes = (0_u8..args[0].as_i.to_u8)
    emit({reserved: bytes.select { |byte| URI.reserved?(byte) }, unreserved: bytes.select { |byte| URI.unreserved?(byte) }})
  when "uri.codec"
    emit({encode_path: URI.encode_path(text), encode_path_segment: URI.encode_path_segment(text),
          encode_www_form: URI.encode_www_form(text), decode: URI.decode(text), decode_www_form: URI.decode_www_form(text),
          round_trip: URI.encode_www_form(URI.decode_www_form(text))})
  when "uri.codec_options"
    text = value(args[0]).as(String)
    plus, kept = args[1].as_bool, args[2].as_s.bytes
    emit({encode: URI.encode(text, space_to_plus: plus), encode_www_form: URI.encode_www_form(text, space_to_plus: plus),
          encode_block: String.build { |io| URI.encode(text, io, plus) { |byte| kept.includes?(byte) } },
          decode: URI.decode(text, plus_to_space: plus), decode_www_form: URI.decode_www_form(text, plus_to_space: plus),
          decode_block: String.build { |io| URI.decode(text, io, plus_to_space: plus) { |byte| kept.includes?(byte) } }})
  when "uri.params"
    params = URI::Params.parse(text)
    emit({pairs: params.to_a, to_s: params.to_s, inspect: params.inspect})
  when "uri.params_edit"
    params = URI::Params.parse(text)
    results = args[1].as_a.map { |step| attempt { edit(params, step) } }
    emit({results: results, to_s: params.to_s(space_to_plus: false), empty: params.empty?, size: params.size, to_h: params.to_h.inspect})
  when "uri.punycode"
    encoded = URI::Punycode.encode(text)
    emit({encode: encoded, decode: URI::Punycode.decode(encoded), to_ascii: URI::Punycode.to_ascii(text)})
  when "uri.punycode_each"
    text = value(args[0]).as(String)
    emit({encode: attempt { URI::Punycode.encode(text) }, decode: attempt { URI::Punycode.decode(text) }, to_ascii: attempt { URI::Punycode.to_ascii(text) }})
  else abort "unknown op #{op}"
  end
end

serve
