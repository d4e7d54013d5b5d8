function decodeAs(encoding: string | undefined, bytes: Uint8Array): string | undefined {
  try {
    return encoding && new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** By the byte-order mark, as UTF-8, by the declared charset, or else as Windows-1252. Lines end as in the editor. */
export function decodeText(bytes: Uint8Array): string {
  const western = new TextDecoder('windows-1252');
  const head = western.decode(bytes.subarray(0, 2048));
  const marked = head.startsWith('ÿþ') ? 'utf-16le' : head.startsWith('þÿ') ? 'utf-16be' : 'utf-8';
  const declared = /charset[=\s]\s*["']?([\w-]+)/i.exec(head)?.[1];
  return (decodeAs(marked, bytes) ?? decodeAs(declared, bytes) ?? western.decode(bytes)).replace(/\r\n?/g, '\n');
}
