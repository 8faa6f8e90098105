import { Addrinfo, Family, IPAddress, Protocol, type Service, Type } from "@crystal-ts/addrinfo";

function describe(ip: IPAddress) {
  return {
    to_s: ip.toString(),
    inspect: ip.inspect(),
    address: ip.address,
    port: ip.port,
    family: ip.family.toString(),
    loopback: ip.isLoopback(),
    private: ip.isPrivate(),
    link_local: ip.isLinkLocal(),
    unspecified: ip.isUnspecified(),
  };
}

export const ops = {
  "ip.new": (address: string, port: number) => describe(new IPAddress(address, port)),
  "ip.parse": (text: string) => describe(IPAddress.parse(text)),
  "ip.fields": (text: string) => ({
    v4: IPAddress.parseV4FieldsOrNull(text),
    v6: IPAddress.parseV6FieldsOrNull(text),
    valid: [IPAddress.isValid(text), IPAddress.isValidV4(text), IPAddress.isValidV6(text)],
  }),
  "ip.from_fields"(kind: string, fields: number[], port: number, zoneId: number) {
    const fromBytes = kind === "v4" ? IPAddress.v4 : IPAddress.v4MappedV6;
    const ip = kind === "v6" ? IPAddress.v6(fields, port, zoneId) : fromBytes(fields, port);
    return { ip: describe(ip), size: ip.size, zone_id: ip.zoneId };
  },
  // The recorder takes only numeric hosts, so no case asks a name server.
  async "addrinfo.resolve"(
    host: string,
    service: Service,
    family: string,
    type: string,
    protocol: string,
  ) {
    const found = await Addrinfo.resolve(host, service, {
      family: Family.parse(family),
      type: Type.parse(type),
      protocol: Protocol.parse(protocol),
    });
    return found.map((addrinfo) => [addrinfo.inspect(), addrinfo.size]);
  },
};
