import { sql } from "drizzle-orm";
import { boolean, check, date, index, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import type { DifferenceKind } from "../../../generated/admin.ts";
import { instant, int64 } from "../../../platform/columns.ts";

/** Each row is an open item that the operator has closed, or a difference that they have explained. */
export const closedItems = pgTable(
  "closed_items",
  {
    id: text().primaryKey(),
    closedAt: instant().notNull().defaultNow(),
    day: date().notNull(),
    /** The amount counts under this kind from now on. */
    kind: text().$type<DifferenceKind>().notNull(),
    note: text().notNull(),
    /** Only an explained difference has an account and an amount of its own. */
    account: text(),
    amountCents: int64(),
  },
  (item) => [index("closed_items_by_day").on(item.day)],
);

/** Each row is a statement that was refused because it contradicts its balances. See refused-statements.ts. */
export const refusedStatements = pgTable("refused_statements", {
  /** This names the statement, so that a second bad copy adds no row. */
  subject: text().primaryKey(),
  fault: text().notNull(),
  account: text().notNull(),
  lastDay: date().notNull(),
  name: text().notNull(),
  number: int64(),
  page: text(),
  closingCents: int64(),
});

// The other tables only cache what `reconciliation_lines` returns. See lines.sql and store.sql.

/** Each row is an account's sum of one kind of line on one day. */
export const reconciliationDays = pgTable(
  "reconciliation_days",
  { day: date().notNull(), account: text().notNull(), kind: text().notNull(), cents: int64().notNull() },
  (row) => [primaryKey({ columns: [row.day, row.account, row.kind] })],
);

/** Each row is an account's sum of one kind of line on all stored days. */
export const reconciliationTotals = pgTable(
  "reconciliation_totals",
  { account: text().notNull(), kind: text().notNull(), cents: int64().notNull() },
  (row) => [primaryKey({ columns: [row.account, row.kind] })],
);

/** Each row is a line that is an item. */
export const reconciliationItems = pgTable(
  "reconciliation_items",
  {
    itemId: text().primaryKey(),
    day: date().notNull(),
    account: text().notNull(),
    kind: text().notNull(),
    cents: int64().notNull(),
    entryId: uuid(),
    paymentId: uuid(),
    description: text().notNull(),
  },
  (item) => [
    index("reconciliation_items_by_day").on(item.day, item.itemId),
    index("reconciliation_items_by_kind").on(item.kind, item.day, item.itemId),
  ],
);

/** Each row says that a day has changed since it was stored. There is no key, so that no writer waits for another. */
export const staleDays = pgTable("stale_days", { day: date().notNull() });

/** The one row holds the first day whose postings are not all stored. */
export const reconciliationProgress = pgTable(
  "reconciliation_progress",
  { id: boolean().primaryKey().default(true), nextDay: date().notNull() },
  (row) => [check("reconciliation_progress_one_row", sql`${row.id}`)],
);
