import { sql } from "drizzle-orm";
import type { SelectResultFields } from "drizzle-orm/query-builders/select.types";
import { transactions } from "../../core/ledger/tables.ts";
import type { TransactionCategory } from "../../generated/public.ts";
import { children } from "../../platform/children.ts";
import { asIsoText } from "../../platform/columns.ts";
import { feesOfTransaction } from "../fees/fees-of-transaction.ts";
import { CATEGORIES_WITH_VAT } from "./category-rules.ts";
import { countsAs } from "./conditions.ts";
import { receiptsOfTransaction } from "./receipts/receipt.ts";

export interface Split {
  readonly id: number;
  readonly amount: number;
  readonly category: TransactionCategory;
  readonly userSelectedBookingDate: Date | null;
}

/** Where each field of the `Transaction` type comes from. */
const columns = {
  id: transactions.id,
  sequence: transactions.sequence,
  bookingDate: asIsoText(transactions.bookingDate),
  amount: transactions.amountCents,
  type: transactions.type,
  valutaDate: asIsoText(transactions.valutaDate),
  createdAt: asIsoText(transactions.createdAt),
  name: transactions.name,
  iban: transactions.iban,
  purpose: transactions.purpose,
  e2eId: transactions.e2eId,
  mandateNumber: transactions.mandateNumber,
  foreignCurrency: transactions.foreignCurrency,
  originalAmount: transactions.originalAmount,
  category: transactions.category,
  personalNote: transactions.personalNote,
  userSelectedBookingDate: transactions.userSelectedBookingDate,
  hasVat: countsAs(CATEGORIES_WITH_VAT),
  fees: feesOfTransaction,
  assets: receiptsOfTransaction,
  splits: children<Split>(
    sql`select id, amount_cents as amount, category, user_selected_booking_date as "userSelectedBookingDate"
        from splits where transaction_id = transactions.id order by id`,
    ["userSelectedBookingDate"],
  ),
};

type ColumnName = keyof typeof columns;

/** A transaction with the columns that the query's fields need. The others are absent, and no resolver reads them. */
export type TransactionView = SelectResultFields<typeof columns>;

/** The columns behind each field that a resolver computes. */
const derivedFrom: Readonly<Record<string, readonly ColumnName[]>> = {
  description: ["purpose", "name"],
  paymentMethod: ["type"],
  categorizationType: ["category"],
  directDebitFees: ["fees"],
  vatAssets: ["assets", "hasVat"],
  documentNumber: ["assets"],
  documentPreviewUrl: ["assets"],
  documentDownloadUrl: ["assets"],
  documentType: ["assets", "amount"],
};

const FOR_CURSORS: readonly ColumnName[] = ["bookingDate", "sequence"];

export function columnsFor(fields: ReadonlySet<string>): typeof columns {
  const needed = new Set<string>([...FOR_CURSORS, ...[...fields].flatMap((field) => derivedFrom[field] ?? field)]);
  return Object.fromEntries(Object.entries(columns).filter(([name]) => needed.has(name))) as typeof columns;
}
