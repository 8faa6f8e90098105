require "socket"
require "../support"

def describe(ip : Socket::IPAddress)
  {to_s: ip.to_s, inspect: ip.inspect, address: ip.address, port: ip.port, family: ip.family.to_s, loopback: ip.loopback?,
   private: ip.private?, link_local: ip.link_local?, unspecified: ip.unspecified?}
end

def from_fields(kind : String, x : Array(Int32), port : Int32, zone_id : Int32) : Socket::IPAddress
  case kind
  when "v4" then Socket::IPAddress.v4(x[0], x[1], x[2], x[3], port: port)
  when "v6" then Socket::IPAddress.v6(x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7], port: port, zone_id: zone_id)
  else           Socket::IPAddress.v4_mapped_v6(x[0], x[1], x[2], x[3], port: port)
  end
end

def numeric?(host : String) : Bool
  Socket::IPAddress.valid_v4?(host) || Socket::IPAddress.valid_v6?(host.partition('%')[0])
end

def answer(op : String, args : Array(JSON::Any)) : String
  text = args[0].as_s
  case op
  when "ip.new"   then emit describe(Socket::IPAddress.new(text, args[1].as_i))
  when "ip.parse" then emit describe(Socket::IPAddress.parse(text))
  when "ip.fields"
    emit({v4: Socket::IPAddress.parse_v4_fields?(text).try(&.to_a), v6: Socket::IPAddress.parse_v6_fields?(text).try(&.to_a),
          valid: {Socket::IPAddress.valid?(text), Socket::IPAddress.valid_v4?(text), Socket::IPAddress.valid_v6?(text)}})
  when "ip.from_fields"
    ip = from_fields(text, args[1].as_a.map(&.as_i), args[2].as_i, args[3].as_i)
    emit({ip: describe(ip), size: ip.size, zone_id: ip.zone_id})
  when "addrinfo.resolve"
    # Only numeric hosts, so that recording asks no name server.
    abort "not a numeric host: #{text}" unless numeric?(text)
    service = args[1].as_i? || args[1].as_s?
    family, type, protocol = Socket::Family.parse(args[2].as_s), Socket::Type.parse(args[3].as_s), Socket::Protocol.parse(args[4].as_s)
    emit Socket::Addrinfo.resolve(text, service, family, type, protocol).map { |found| {found.inspect, found.size} }
  else abort "unknown op #{op}"
  end
end

serve
