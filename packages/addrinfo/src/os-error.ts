// The C library's wording, which Crystal shows, where Node's is different.
const C_WORDING: Readonly<Record<string, string>> = {
  EADDRNOTAVAIL: "Cannot assign requested address",
  EAFNOSUPPORT: "Address family not supported by protocol",
  EAI_ADDRFAMILY: "Address family for hostname not supported",
  EAI_AGAIN: "Temporary failure in name resolution",
  EAI_BADFLAGS: "Bad value for ai_flags",
  EAI_FAIL: "Non-recoverable failure in name resolution",
  EAI_FAMILY: "ai_family not supported",
  EAI_MEMORY: "Memory allocation failure",
  EAI_NODATA: "No address associated with hostname",
  EHOSTUNREACH: "No route to host",
  ENFILE: "Too many open files in system",
  ENOMEM: "Cannot allocate memory",
  ENXIO: "No such device or address",
};

/** What `strerror` or `gai_strerror` says of the error with this name. */
export function describeCode(code: string): string {
  const known = process.getBuiltinModule("node:util").getSystemErrorMap().values();
  const text = [...known].find(([name]) => name === code)?.[1];
  return C_WORDING[code] ?? text?.replace(/^./, (first) => first.toUpperCase()) ?? code;
}

/** A cause in the shape of Node's system errors, for a failure that is found without a call. */
export function osError(code: string, cause?: unknown): Error {
  return Object.assign(new Error(code, cause === undefined ? {} : { cause }), { code });
}
