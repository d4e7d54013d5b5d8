// AES-256 with revision 6 of the standard security handler: ISO 32000-2, 7.6.4. pdfkit stops at revision 5, which
// was withdrawn because its passwords are quick to guess.
import { cbc, ecb } from '@noble/ciphers/aes.js';
import { sha256, sha384, sha512 } from '@noble/hashes/sha2.js';
import { concatenate } from '../../common/bytes.ts';
import type { Encryption } from '../../options/options.ts';
import { toUtf8 } from '../objects.ts';
import type { PdfFile } from '../pdf-file.ts';

/** The bits of table 22 that each permission stands for. Screen readers are always let in. */
const PERMISSION_BITS = { print: 0x804, modify: 0x408, copy: 0x10, annotate: 0x20, fillForms: 0x100 };
const LONGEST_PASSWORD = 127;
const BLOCK = 16;
const UNPADDED = { disablePadding: true };

const random = (length: number): Uint8Array => crypto.getRandomValues(new Uint8Array(length));

/** SASLprep (RFC 4013), without its refusals. */
function preparePassword(password: string): Uint8Array {
  const mapped = password
    .replace(/\p{Zs}/gu, ' ')
    .replace(/[\u00ad\u1806\u200b-\u200d\u2060\ufeff]|\u034f|[\u180b-\u180d]|[\ufe00-\ufe0f]/g, '');
  return toUtf8(mapped.normalize('NFKC')).subarray(0, LONGEST_PASSWORD);
}

/** Algorithm 2.B. */
function hashPassword(password: Uint8Array, salt: Uint8Array, userEntry: Uint8Array): Uint8Array {
  let hash: Uint8Array = sha256(concatenate([password, salt, userEntry]));
  for (let round = 1; ; round++) {
    const repeated = concatenate(new Array(64).fill(concatenate([password, hash, userEntry])));
    const encrypted = cbc(hash.slice(0, BLOCK), hash.slice(BLOCK, 2 * BLOCK), UNPADDED).encrypt(repeated);
    const choice = encrypted.subarray(0, BLOCK).reduce((sum, byte) => sum + byte, 0) % 3;
    hash = [sha256, sha384, sha512][choice](encrypted);
    if (round >= 64 && encrypted[encrypted.length - 1] <= round - 32) return hash.slice(0, 32);
  }
}

/** Algorithms 8 and 9: the entry that checks a password, and the file's key under that password. */
function lockKey(key: Uint8Array, password: Uint8Array, userEntry: Uint8Array = new Uint8Array()): Uint8Array[] {
  const salts = [random(8), random(8)];
  const [check, keyOfKey] = salts.map((salt) => hashPassword(password, salt, userEntry));
  return [concatenate([check, ...salts]), cbc(keyOfKey, new Uint8Array(BLOCK), UNPADDED).encrypt(key)];
}

export function encryptFile(file: PdfFile, { userPassword = '', ownerPassword, permissions = {} }: Encryption): void {
  const key = random(32);
  const P = Object.entries(PERMISSION_BITS).reduce(
    (granted, [name, bits]) =>
      permissions[name as keyof typeof PERMISSION_BITS] === false ? granted & ~bits : granted,
    ~3,
  );
  const [U, UE] = lockKey(key, preparePassword(userPassword));
  // With an owner's password that nobody knows, the permissions hold for all.
  const [O, OE] = lockKey(key, ownerPassword ? preparePassword(ownerPassword) : random(32), U);
  const signed = concatenate([
    Uint8Array.of(P, P >> 8, P >> 16, P >> 24, 255, 255, 255, 255),
    toUtf8('Tadb'),
    random(4),
  ]);
  const Perms = ecb(key, UNPADDED).encrypt(signed);
  const filters = { CF: { StdCF: { AuthEvent: 'DocOpen', CFM: 'AESV3', Length: 32 } }, StmF: 'StdCF', StrF: 'StdCF' };
  file.catalog.Extensions = { ADBE: { BaseVersion: '1.7', ExtensionLevel: 8 } };
  file.encrypt({ Filter: 'Standard', V: 5, R: 6, Length: 256, ...filters, U, UE, O, OE, P, Perms }, (bytes) => {
    const vector = random(BLOCK);
    return concatenate([vector, cbc(key, vector).encrypt(bytes)]);
  });
}
