import { crc32, inflateRawSync } from "node:zlib";
import { limits } from "../../../platform/limits.ts";
import type { Problem } from "../../../platform/problem.ts";
import { tooLarge, unreadable } from "../camt/problems.ts";
import { toLine } from "../camt/values.ts";

export interface ArchivedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface DirectoryEntry {
  readonly name: string;
  readonly isEncrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  /** The file's header is at this offset, and its bytes begin at `start`. */
  readonly header: number;
  readonly start: number;
  /** The size is 0xffffffff if it is given in a ZIP64 field. */
  readonly packedSize: number;
}

const END_SIGNATURE = Buffer.from("PK\x05\x06");
const ENTRY_SIGNATURE = 0x02014b50;
const [STORED, DEFLATED] = [0, 8];
const MEGABYTE = 1024 * 1024;

const damaged = (): Problem => unreadable("is a ZIP archive that is cut off or damaged");

/**
 * Unpacks an archive's files one at a time. It trusts no size that the archive declares, and verifies each checksum,
 * which the ZIP libraries that run in a Worker skip.
 */
export function* readZip(bytes: Uint8Array): Generator<ArchivedFile> {
  const archive = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  let unpacked = 0;
  const directory = readDirectory(archive);
  // Each file ends where the next begins, so that no byte is unpacked twice.
  const inPlace = directory.toSorted((one, other) => one.header - other.header);
  const ends = new Map(inPlace.map((entry, index) => [entry, inPlace[index + 1]?.header]));
  for (const entry of directory) {
    const content = unpack(archive.subarray(0, ends.get(entry)), entry);
    unpacked += content.length;
    if (unpacked > limits.unpackedBytes) throw tooLarge(`${limits.unpackedBytes / MEGABYTE} MB when it is unpacked`);
    if (crc32(content) !== entry.checksum) throw damaged();
    yield { name: entry.name, bytes: content };
  }
}

/** Reads the central directory. The offsets are those of PKWARE's APPNOTE, sections 4.3.7, 4.3.12 and 4.3.16. */
function readDirectory(archive: Buffer): DirectoryEntry[] {
  const numberAt = (offset: number, length: number): number => {
    if (offset + length > archive.length) throw damaged();
    return archive.readUIntLE(offset, length);
  };
  const end = archive.lastIndexOf(END_SIGNATURE);
  if (end < 0) throw damaged();
  const count = numberAt(end + 10, 2);
  if (count > limits.archiveFiles) throw tooLarge(`${limits.archiveFiles} files`);

  let at = numberAt(end + 16, 4);
  return Array.from({ length: count }, () => {
    if (numberAt(at, 4) !== ENTRY_SIGNATURE) throw damaged();
    const [nameLength, header] = [numberAt(at + 28, 2), numberAt(at + 42, 4)];
    const entry = {
      name: toLine(archive.toString("utf8", at + 46, at + 46 + Math.min(nameLength, 800)), 200) ?? "",
      isEncrypted: (numberAt(at + 8, 2) & 1) === 1,
      method: numberAt(at + 10, 2),
      checksum: numberAt(at + 16, 4),
      header,
      start: header + 30 + numberAt(header + 26, 2) + numberAt(header + 28, 2),
      packedSize: numberAt(at + 20, 4),
    };
    at += 46 + nameLength + numberAt(at + 30, 2) + numberAt(at + 32, 2);
    return entry;
  });
}

function unpack(archive: Buffer, { name, isEncrypted, method, start, packedSize }: DirectoryEntry): Uint8Array {
  if (isEncrypted) throw unreadable("is a ZIP archive with a password. Send it without one");
  const packed = archive.subarray(start, start + packedSize);
  if (method === STORED) return packed;
  if (method !== DEFLATED) throw unreadable(`packs ${name} by a method other than Deflate. Unpack it first`);
  try {
    return inflateRawSync(packed, { maxOutputLength: limits.uploadBytes });
  } catch (error) {
    throw error instanceof RangeError ? tooLarge(`${limits.uploadBytes / MEGABYTE} MB in ${name}`) : damaged();
  }
}
