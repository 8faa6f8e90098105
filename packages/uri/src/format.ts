import type { Parts } from "./parts.js";
import { HOST_BYTES, UNRESERVED } from "./percent/byte-sets.js";
import { percentEncode } from "./percent/encode.js";

export function formatUserinfo({ user, password }: Parts): string | null {
  if (user == null) return null;
  const name = percentEncode(user, UNRESERVED, true);
  return password == null ? name : `${name}:${percentEncode(password, UNRESERVED, true)}`;
}

export function formatAuthority(uri: Parts): string | null {
  const { host, port, user } = uri;
  if (host == null && user == null && port == null) return null;
  let authority = user == null ? "" : `${formatUserinfo(uri)}@`;
  if (host != null) authority += percentEncode(host, HOST_BYTES, false);
  return port == null ? authority : `${authority}:${port}`;
}

export function formatUri(uri: Parts): string {
  const { scheme, path, query, fragment } = uri;
  const authority = formatAuthority(uri);
  let text = scheme == null ? "" : `${scheme}:`;
  // The path must not read back as a part of the authority, or as the start of one.
  if (authority !== null) text += `//${authority}${path === "" || path[0] === "/" ? "" : "/"}`;
  else if (path.startsWith("//")) text += "/.";
  text += path;
  if (query != null) text += `?${query}`;
  return fragment == null ? text : `${text}#${fragment}`;
}
