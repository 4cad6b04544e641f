import { isUtf8 } from "node:buffer";
import { unreadable } from "./problems.ts";

const CHUNK_BYTES = 32 * 1024;
const UTF8_SEQUENCE = /[\xc2-\xd1][\x80-\xbf]|\xe2[\x80-\xbf]{2}/;
const SIGNATURES: readonly (readonly [encoding: string, start: RegExp])[] = [
  ["utf-16le", /^(fffe|..00)/],
  ["utf-16be", /^(feff|00)/],
  ["utf-8", /^efbbbf/],
];

/** Decodes an XML file in chunks, so that its whole text is never in memory. */
export function* decodeInChunks(bytes: Uint8Array): Generator<string> {
  const decoder = decoderFor(encodingOf(bytes));
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    const end = start + CHUNK_BYTES;
    yield decodeChunk(decoder, bytes.subarray(start, end), end < bytes.length);
  }
}

/**
 * Detects the encoding from the bytes first, and from the XML declaration second. An editor leaves the declaration
 * unchanged when it saves a file in another encoding.
 */
function encodingOf(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, 200));
  const hex = head.toString("hex");
  const marked = SIGNATURES.find(([, start]) => start.test(hex));
  if (marked) return marked[0];
  if (isUtf8(bytes)) return "utf-8";
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(head.toString("latin1"))?.[1];
  if (declared && !/^(utf|latin-1)/i.test(declared)) return declared;
  // Damaged UTF-8 is still decoded as UTF-8, and so refused. Reading it as Latin-1 would garble its names.
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  return UTF8_SEQUENCE.test(text) ? "utf-8" : "windows-1252";
}

function decoderFor(encoding: string): TextDecoder {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: false });
  } catch {
    throw unreadable(`declares the unknown encoding ${encoding}. Save it as UTF-8`);
  }
}

function decodeChunk(decoder: TextDecoder, chunk: Uint8Array, hasMore: boolean): string {
  try {
    return decoder.decode(chunk, { stream: hasMore });
  } catch {
    throw unreadable(`is cut off, or is not valid ${decoder.encoding.toUpperCase()}`);
  }
}
