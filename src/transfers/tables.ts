import { sql } from "drizzle-orm";
import { check, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { TransferStatus, TransferType } from "../generated/public.ts";
import { accounts } from "../ledger/tables.ts";
import { instant, int64 } from "../platform/columns.ts";

/** A customer's order to pay someone. */
export const transfers = pgTable(
  "transfers",
  {
    id: uuid().primaryKey(),
    sequence: int64().generatedAlwaysAsIdentity(),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id),
    type: text().$type<TransferType>().notNull(),
    status: text().$type<TransferStatus>().notNull(),
    recipient: text().notNull(),
    iban: text().notNull(),
    amountCents: integer().notNull(),
    purpose: text(),
    e2eId: text("e2e_id"),
    createdAt: instant().notNull().defaultNow(),
  },
  (transfer) => [
    check("transfers_amount_positive", sql`${transfer.amountCents} > 0`),
    index("transfers_by_date").on(transfer.accountId, transfer.type, transfer.createdAt, transfer.sequence),
  ],
);

export type Transfer = typeof transfers.$inferSelect;
