import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { transactions } from "../../core/ledger/tables.ts";
import type { TransactionFeeType } from "../../generated/public.ts";
import { instant } from "../../platform/columns.ts";

/** A fee is booked as a transaction of its own. This row ties it to the transaction that it was charged for. */
export const fees = pgTable(
  "fees",
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    transactionId: uuid()
      .notNull()
      .references(() => transactions.id),
    type: text().$type<TransactionFeeType>().notNull(),
    amountCents: integer().notNull(),
    usedAt: instant().notNull(),
  },
  (fee) => [index("fees_by_transaction").on(fee.transactionId, fee.id)],
);

/** This table has at most one row. If it has none, the `prices` routine returns the defaults. */
export const priceList = pgTable(
  "price_list",
  {
    isTheRow: boolean().primaryKey().default(true),
    atmCents: integer().notNull(),
    foreignCurrencyBasisPoints: integer().notNull(),
    cardReplacementCents: integer().notNull(),
    directDebitReturnCents: integer().notNull(),
  },
  (row) => [check("price_list_one_row", sql`${row.isTheRow}`)],
);
