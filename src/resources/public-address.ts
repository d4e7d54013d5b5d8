type Block = readonly [address: string, prefixLength: number];

/** https://www.iana.org/assignments/iana-ipv4-special-registry, with multicast and the reserved rest. */
const SPECIAL_IPV4: readonly Block[] = [
  ['0.0.0.0', 8],
  ['10.0.0.0', 8],
  ['100.64.0.0', 10],
  ['127.0.0.0', 8],
  ['169.254.0.0', 16],
  ['172.16.0.0', 12],
  ['192.0.0.0', 24],
  ['192.0.2.0', 24],
  ['192.88.99.0', 24],
  ['192.168.0.0', 16],
  ['198.18.0.0', 15],
  ['198.51.100.0', 24],
  ['203.0.113.0', 24],
  ['224.0.0.0', 3],
];
const GLOBAL_IPV6: Block = ['2000::', 3];
/** Protocol assignments such as Teredo, documentation, and 6to4 tunnels. */
const SPECIAL_IPV6: readonly Block[] = [
  ['2001::', 23],
  ['2001:db8::', 32],
  ['2002::', 16],
  ['3fff::', 20],
];
/** Mapped and NAT64 addresses end in the IPv4 address that they reach. */
const IPV4_CARRIERS: readonly Block[] = [
  ['::ffff:0:0', 96],
  ['64:ff9b::', 96],
];

const toBits = (parts: readonly string[], radix: number, width: number): string =>
  parts.map((part) => Number.parseInt(part, radix).toString(2).padStart(width, '0')).join('');

/** The address as a string of 32 or 128 binary digits. The URL parser brings every spelling into one form. */
function bitsOf(address: string): string | undefined {
  const url = `http://${address.includes(':') ? `[${address}]` : address}`;
  if (!URL.canParse(url)) return undefined;
  const { hostname } = new URL(url);
  if (/^[\d.]+$/.test(hostname)) return toBits(hostname.split('.'), 10, 8);
  if (!hostname.startsWith('[')) return undefined;
  const halves = hostname.slice(1, -1).split('::');
  const [head, tail = ''] = halves.map((half) => (half ? toBits(half.split(':'), 16, 16) : ''));
  return head.padEnd(128 - tail.length, '0') + tail;
}

/** Whether an IP address lies on the public internet. What is no IP address does not. */
export function isPublicAddress(address: string): boolean {
  const bits = bitsOf(address);
  return bits !== undefined && arePublicBits(bits);
}

function arePublicBits(bits: string): boolean {
  const isIn = ([start, length]: Block): boolean => bitsOf(start)?.slice(0, length) === bits.slice(0, length);
  if (bits.length === 32) return !SPECIAL_IPV4.some(isIn);
  if (IPV4_CARRIERS.some(isIn)) return arePublicBits(bits.slice(96));
  return isIn(GLOBAL_IPV6) && !SPECIAL_IPV6.some(isIn);
}
