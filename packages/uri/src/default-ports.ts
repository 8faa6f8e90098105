import { downcase } from "./text.js";

const WELL_KNOWN: Readonly<Record<string, number>> = {
  acap: 674,
  afp: 548,
  dict: 2628,
  dns: 53,
  ftp: 21,
  ftps: 990,
  git: 9418,
  gopher: 70,
  http: 80,
  https: 443,
  imap: 143,
  ipp: 631,
  ipps: 631,
  irc: 194,
  ircs: 6697,
  ldap: 389,
  ldaps: 636,
  mms: 1755,
  msrp: 2855,
  mtqp: 1038,
  nfs: 111,
  nntp: 119,
  nntps: 563,
  pop: 110,
  prospero: 1525,
  redis: 6379,
  rsync: 873,
  rtsp: 554,
  rtsps: 322,
  rtspu: 5005,
  scp: 22,
  sftp: 22,
  smb: 445,
  snmp: 161,
  ssh: 22,
  svn: 3690,
  telnet: 23,
  ventrilo: 3784,
  vnc: 5900,
  wais: 210,
  ws: 80,
  wss: 443,
};

const defaultPorts = /* @__PURE__ */ new Map(/* @__PURE__ */ Object.entries(WELL_KNOWN));

export function defaultPort(scheme: string): number | null {
  return defaultPorts.get(downcase(scheme)) ?? null;
}

export function setDefaultPort(scheme: string, port: number | null | undefined): void {
  if (port == null) defaultPorts.delete(downcase(scheme));
  else defaultPorts.set(downcase(scheme), port);
}
