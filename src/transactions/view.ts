import type { SelectResultFields } from "drizzle-orm/query-builders/select.types";
import { feesOfTransaction } from "../fees/fees-of-transaction.ts";
import { transactions } from "../ledger/tables.ts";

/** Where each field of the `Transaction` type comes from. */
const columns = {
  id: transactions.id,
  sequence: transactions.sequence,
  bookingDate: transactions.bookingDate,
  amount: transactions.amountCents,
  type: transactions.type,
  valutaDate: transactions.valutaDate,
  createdAt: transactions.createdAt,
  name: transactions.name,
  iban: transactions.iban,
  purpose: transactions.purpose,
  e2eId: transactions.e2eId,
  mandateNumber: transactions.mandateNumber,
  foreignCurrency: transactions.foreignCurrency,
  originalAmount: transactions.originalAmount,
  fees: feesOfTransaction,
};

type ColumnName = keyof typeof columns;

/** A transaction with the columns that the query's fields need. The others are absent, and no resolver reads them. */
export type TransactionView = SelectResultFields<typeof columns>;

/** The columns behind each field that a resolver computes. */
const derivedFrom: Readonly<Record<string, readonly ColumnName[]>> = {
  description: ["purpose", "name"],
  paymentMethod: ["type"],
  directDebitFees: ["fees"],
};

const FOR_CURSORS: readonly ColumnName[] = ["bookingDate", "sequence"];

export function columnsFor(fields: ReadonlySet<string>): typeof columns {
  const needed = new Set<string>([...FOR_CURSORS, ...[...fields].flatMap((field) => derivedFrom[field] ?? field)]);
  return Object.fromEntries(Object.entries(columns).filter(([name]) => needed.has(name))) as typeof columns;
}
