import { toSupportedDate } from "./time.ts";

/** A row's position in a list is its time, and then a number that breaks ties. */
export interface Position {
  readonly at: Date;
  readonly sequence: number;
}

const CURSOR = /^(?<list>[a-z-]+):(?<epochMs>-?\d{1,15}):(?<sequence>\d{1,15})$/;

/** Encodes a position as a cursor that only the named list accepts. */
export function encodeCursor(list: string, { at, sequence }: Position): string {
  return btoa(`${list}:${at.getTime()}:${sequence}`);
}

/** Decodes a cursor. Returns `undefined` for any text that `encodeCursor` did not write for this list. */
export function decodeCursor(list: string, cursor: string): Position | undefined {
  const parts = CURSOR.exec(Buffer.from(cursor, "base64").toString("latin1"))?.groups;
  const at = toSupportedDate(Number(parts?.epochMs));
  if (!parts || !at) return undefined;

  const position = { at, sequence: Number(parts.sequence) };
  return encodeCursor(list, position) === cursor ? position : undefined;
}
