/** Text from anyone, or a number or date that we wrote ourselves and that a spreadsheet should read as such. */
export type Cell = string | null | undefined | { readonly plain: string };

/** Without it, Excel reads UTF-8 as Windows-1252. */
export const BYTE_ORDER_MARK = "\ufeff";

// What a spreadsheet would take as the start of a formula, also behind spaces and in full-width form.
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** CSV as a German Excel and LibreOffice open it: UTF-8 with a byte-order mark, semicolons and CRLF. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return BYTE_ORDER_MARK + rows.map(toCsvLine).join("");
}

export function toCsvLine(cells: readonly Cell[]): string {
  return `${cells.map(toField).join(";")}\r\n`;
}

function toField(cell: Cell): string {
  if (cell == null) return "";
  if (typeof cell !== "string") return cell.plain;
  return `"${FORMULA.test(cell) ? "'" : ""}${cell.replaceAll('"', '""')}"`;
}
