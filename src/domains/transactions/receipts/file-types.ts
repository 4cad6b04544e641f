export interface FileType {
  readonly mediaType: string;
  readonly extension: string;
  /** Every file of this type starts with these bytes, read as Latin-1. */
  readonly signature: string;
}

const PDF = { mediaType: "application/pdf", extension: "pdf", signature: "%PDF-" };
const JPEG = { mediaType: "image/jpeg", extension: "jpg", signature: "\xff\xd8\xff" };
const PNG = { mediaType: "image/png", extension: "png", signature: "\x89PNG\r\n\x1a\n" };
const FILE_TYPES: readonly FileType[] = [PDF, JPEG, PNG];

/** Finds a file type by its extension or its media type. */
export function fileTypeNamed(name: string): FileType | undefined {
  const extension = name
    .toLowerCase()
    .replace(/^(\.|application\/|image\/)/, "")
    .replace("jpeg", "jpg");
  return FILE_TYPES.find((type) => type.extension === extension);
}

export function fileTypeOf(firstBytes: ArrayBuffer): FileType | undefined {
  const start = Buffer.from(firstBytes).toString("latin1");
  return FILE_TYPES.find((type) => start.startsWith(type.signature));
}
