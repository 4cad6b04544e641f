/** Tells whether a file starts like XML or a ZIP archive and lacks its end, as it does while it is being written. */
export function isCutShort(bytes: Buffer): boolean {
  // Dropping the NUL bytes makes UTF-16 readable, and removes the space that a writer has reserved.
  const text = bytes.toString("latin1").replaceAll("\0", "");
  if (text.startsWith("PK")) {
    const end = bytes.lastIndexOf("PK\x05\x06");
    return end < 0 || end + 22 > bytes.length;
  }
  return /^[\s\xef\xbb\xbf\xfe\xff]*(<|$)/.test(text) && !/<\/([\w.-]+:)?Document\s*>/.test(text);
}

/** Tells whether a file is an earlier state of another. It may end in NUL bytes that were not yet written over. */
export function isStartOf(start: Buffer, whole: Buffer): boolean {
  const length = start.findLastIndex((byte) => byte !== 0) + 1;
  return start.subarray(0, length).equals(whole.subarray(0, length));
}
