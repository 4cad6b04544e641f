import { sql } from "drizzle-orm";
import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { transactions } from "../../core/ledger/tables.ts";
import type { TransactionCategory } from "../../generated/public.ts";
import { instant, int64 } from "../../platform/columns.ts";

export const splits = pgTable(
  "splits",
  {
    id: integer().primaryKey().generatedAlwaysAsIdentity(),
    transactionId: uuid()
      .notNull()
      .references(() => transactions.id),
    amountCents: integer().notNull(),
    category: text().$type<TransactionCategory>().notNull(),
    userSelectedBookingDate: instant(),
  },
  (split) => [index("splits_by_transaction").on(split.transactionId, split.id)],
);

/** A receipt's file is stored in R2, under the id of its row. */
export const receipts = pgTable(
  "receipts",
  {
    id: uuid().primaryKey(),
    number: int64().generatedAlwaysAsIdentity(),
    accountId: uuid().notNull(),
    transactionId: uuid()
      .notNull()
      .references(() => transactions.id),
    name: text().notNull(),
    filetype: text().notNull(),
    /** A `DELETED` row stays until its file has been deleted too. */
    status: text().$type<"PENDING" | "ATTACHED" | "DELETED">().notNull().default("PENDING"),
    createdAt: instant().notNull().defaultNow(),
  },
  (receipt) => [
    index("receipts_by_transaction").on(receipt.transactionId, receipt.number),
    index("receipts_unattached").on(receipt.createdAt).where(sql`${receipt.status} <> 'ATTACHED'`),
  ],
);

/**
 * This table holds the running sums for `stats`, so reading them costs the same for an account of any size. The
 * routines of totals.sql update it under the account's lock.
 */
export const categoryTotals = pgTable(
  "category_totals",
  {
    accountId: uuid().notNull(),
    year: integer().notNull(),
    category: text().$type<TransactionCategory | "NONE">().notNull(),
    grossCents: int64().notNull(),
    vatCents: int64().notNull(),
  },
  (total) => [primaryKey({ columns: [total.accountId, total.year, total.category] })],
);

export type CategoryTotal = typeof categoryTotals.$inferSelect;
