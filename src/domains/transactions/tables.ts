import { sql } from "drizzle-orm";
import { index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { accounts, transactions } from "../../core/ledger/tables.ts";
import type { TransactionCategory, VatCategoryCode } from "../../generated/public.ts";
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
    categoryCode: text(),
    vatCategoryCode: text().$type<VatCategoryCode>(),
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
    /** This is the part of `grossCents` that is income, less the reversals of income. */
    incomeCents: int64().notNull().default(0),
    vatCents: int64().notNull(),
    /**
     * The category `VAT` keeps its VAT at each rate from 0 to 100, so that a change of rate reads no transaction. The sum
     * cannot be scaled instead, because VAT is rounded for each item.
     */
    vatCentsByRate: int64().array(),
  },
  (total) => [primaryKey({ columns: [total.accountId, total.year, total.category] })],
);

/** A row holds a customer's rates up to a year, back to the row before it. The profile has those of the later years. */
export const earlierTaxRates = pgTable(
  "earlier_tax_rates",
  {
    accountId: uuid()
      .notNull()
      .references(() => accounts.id),
    untilYear: integer().notNull(),
    vatRate: integer(),
    taxRate: integer(),
  },
  (rates) => [primaryKey({ columns: [rates.accountId, rates.untilYear] })],
);
