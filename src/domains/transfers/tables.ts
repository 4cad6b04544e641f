import { sql } from "drizzle-orm";
import { check, index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../core/ledger/tables.ts";
import type {
  PayeeCheck,
  StandingOrderReoccurenceType,
  TransactionCategory,
  TransferStatus,
  TransferType,
} from "../../generated/public.ts";
import { instant, int64 } from "../../platform/columns.ts";

/** These columns say who is paid how much. An order has them, and each payment keeps a copy from when the order ran. */
export const payeeColumns = () => ({
  recipient: text().notNull(),
  iban: text().notNull(),
  amountCents: integer().notNull(),
  purpose: text(),
  e2eId: text("e2e_id"),
});

/** A row is a customer's order: a SEPA transfer, an instant transfer, a timed order or a standing order. */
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
    /** This is null if the batch opted out, or if release 0.1.0 has stored the order. */
    payeeCheck: jsonb().$type<PayeeCheck>(),
    /** The bank must answer an instant transfer by this moment, in real time. */
    answerDueAt: instant(),

    executeAt: instant(),
    lastExecutionDate: instant(),
    reoccurrence: text().$type<StandingOrderReoccurenceType>(),
    /**
     * A run is stored as its distance from `executeAt`, which stays valid when `reoccurrence` changes. Every run has it
     * in whole months, and a weekly run also in days.
     */
    nextRunMonth: integer(),
    lastRunMonth: integer(),
    nextRunDay: integer(),
    lastRunDay: integer(),
    /** `userSelectedBookingDate` was chosen for the run of this nominal day. If this is null, it was for the first. */
    taxDateFor: instant(),
    /**
     * The next run happens on the day that starts at this moment. It is set only while the order is scheduled or
     * active.
     */
    nextOccurrence: instant(),
    /**
     * After a run has failed unexpectedly, the scheduler skips the order until this moment. It is real time, not
     * banking time.
     */
    pausedUntil: instant(),
    /** Only the scheduler of release 0.1.0 reads this, as its `pausedUntil`. The next release can drop it. */
    retryAt: instant(),
    /**
     * This is the optimistic lock. It rises with each change of state or terms, so a change that was planned on an
     * older version does not commit.
     */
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

/**
 * A row is someone whom an account has paid or been paid by. A trigger maintains the table, so suggestions cost the
 * same for an account of any size.
 */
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

export const isInstant = ({ type }: Pick<Transfer, "type">): boolean => type === "INSTANT_CREDIT_TRANSFER";
