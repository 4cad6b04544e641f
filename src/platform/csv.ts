/** A string is untrusted text, and is escaped. Use `plain` only for a number or date that we have formatted. */
export type Cell = string | null | undefined | { readonly plain: string };

/** Excel reads UTF-8 as Windows-1252 unless the file starts with this mark. */
export const BYTE_ORDER_MARK = "\ufeff";

// Matches text that a spreadsheet would run as a formula, including after spaces and in full-width form.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Writes CSV for German Excel and LibreOffice: UTF-8 with a byte-order mark, semicolons and CRLF. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return BYTE_ORDER_MARK + rows.map(toCsvLine).join("");
}

/** Writes one CSV line, including its line break. */
export function toCsvLine(cells: readonly Cell[]): string {
  return `${cells.map(toField).join(";")}\r\n`;
}

function toField(cell: Cell): string {
  if (cell == null) return "";
  if (typeof cell !== "string") return cell.plain;
  return `"${FORMULA.test(cell) ? "'" : ""}${cell.replaceAll('"', '""')}"`;
}
