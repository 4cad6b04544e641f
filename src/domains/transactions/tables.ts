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

/** The file is in R2, under the row's id. */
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
    /** A `DELETED` row stays until its file has gone too. */
    status: text().$type<"PENDING" | "ATTACHED" | "DELETED">().notNull().default("PENDING"),
    createdAt: instant().notNull().defaultNow(),
  },
  (receipt) => [
    index("receipts_by_transaction").on(receipt.transactionId, receipt.number),
    index("receipts_unattached").on(receipt.createdAt).where(sql`${receipt.status} <> 'ATTACHED'`),
  ],
);

/** Running sums for `stats`, kept by totals.sql under the account's lock, so that reading them costs the same in any size of account. */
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
