import { type Cell, toCsv } from "../../platform/csv.ts";
import { formatCents } from "../../platform/money.ts";
import type { AccountStatement } from "./load-statement.ts";

const HEADER = [
  "Booking date",
  "Value date",
  "Amount",
  "Currency",
  "Balance before",
  "Balance after",
  "Name",
  "IBAN",
  "Purpose",
  "End-to-end ID",
  "Mandate",
  "Type",
  "Transaction ID",
  "Ultimate party",
  "Creditor ID",
  "Structured reference",
];

const euros = (amountCents: number): Cell => ({ plain: formatCents(amountCents, ",") });

/**
 * Writes one row for each transaction and no summary rows, as accounting programs expect. The opening balance is in the
 * first row, and the closing balance in the last.
 */
export function writeCsv({ openingBalance, lines }: AccountStatement): string {
  let balance = openingBalance;
  const rows = lines.map((line) => {
    const before = balance;
    balance += line.amountCents;
    const figures = [euros(line.amountCents), "EUR", euros(before), euros(balance)];
    const texts = [line.name, line.iban, line.purpose, line.e2eId, line.mandateNumber, line.type, line.id];
    const origin = [line.ultimateParty, line.creditorId, line.structuredReference];
    return [{ plain: line.bookingDay }, { plain: line.valutaDay }, ...figures, ...texts, ...origin];
  });
  return toCsv([HEADER, ...rows]);
}
