import { sql } from "drizzle-orm";
import { check, index, integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../core/ledger/tables.ts";
import type {
  StandingOrderReoccurenceType,
  TransactionCategory,
  TransferStatus,
  TransferType,
} from "../../generated/public.ts";
import { instant, int64 } from "../../platform/columns.ts";

/** Who gets how much. An order has these, and each payment keeps them as they were when it ran. */
export const payeeColumns = () => ({
  recipient: text().notNull(),
  iban: text().notNull(),
  amountCents: integer().notNull(),
  purpose: text(),
  e2eId: text("e2e_id"),
});

/** A customer's order of any of the three kinds. */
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
    batchId: uuid(),
    ...payeeColumns(),
    category: text().$type<TransactionCategory>(),
    personalNote: text(),
    userSelectedBookingDate: instant(),
    returnReason: text(),

    executeAt: instant(),
    lastExecutionDate: instant(),
    reoccurrence: text().$type<StandingOrderReoccurenceType>(),
    /** Runs are named by their distance in months from `executeAt`, which holds whatever the rhythm is changed to. */
    nextRunMonth: integer(),
    lastRunMonth: integer(),
    /** The start of the day on which the next run really happens. Set exactly while the order is running. */
    nextOccurrence: instant(),
    /** After a run that failed unexpectedly, the scheduler passes the order over until then, in real time. */
    retryAt: instant(),
    /** Goes up with each change of state or terms, so that a step which was planned on an older one does not commit. */
    version: integer().notNull().default(0),
    createdAt: instant().notNull().defaultNow(),
  },
  (transfer) => [
    check("transfers_amount_positive", sql`${transfer.amountCents} > 0`),
    check(
      "transfers_due_while_running",
      sql`(${transfer.nextOccurrence} is not null) = (${transfer.status} in ('SCHEDULED', 'ACTIVE'))`,
    ),
    index("transfers_by_date").on(transfer.accountId, transfer.type, transfer.createdAt, transfer.sequence),
    index("transfers_by_batch").on(transfer.batchId).where(sql`${transfer.batchId} is not null`),
    index("transfers_due")
      .on(transfer.nextOccurrence, transfer.sequence)
      .where(sql`${transfer.nextOccurrence} is not null`),
  ],
);

/** Everyone an account has dealt with. A trigger keeps it, so that suggestions cost the same in any size of account. */
export const counterparties = pgTable(
  "counterparties",
  {
    accountId: uuid().notNull(),
    iban: text().notNull(),
    name: text().notNull(),
    lastBookingDate: instant().notNull(),
    lastSequence: int64().notNull(),
  },
  (party) => [
    primaryKey({ columns: [party.accountId, party.iban, party.name] }),
    index("counterparties_by_date").on(party.accountId, party.lastBookingDate, party.lastSequence),
  ],
);

export type Transfer = typeof transfers.$inferSelect;
