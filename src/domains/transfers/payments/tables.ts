import { sql } from "drizzle-orm";
import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../../core/ledger/tables.ts";
import type { PaymentStatus } from "../../../generated/admin.ts";
import { instant, int64 } from "../../../platform/columns.ts";
import { payeeColumns, transfers } from "../tables.ts";

/** Money that has left a customer's account for another bank. It is `payments_in_transit` until it is settled. */
export const payments = pgTable(
  "payments",
  {
    id: uuid().primaryKey(),
    sequence: int64().generatedAlwaysAsIdentity(),
    accountId: uuid()
      .notNull()
      .references(() => accounts.id),
    transferId: uuid()
      .notNull()
      .references(() => transfers.id),
    /** The debit's cause in the ledger. */
    cause: text().notNull().unique("payments_cause_unique"),
    ...payeeColumns(),
    status: text().$type<PaymentStatus>().notNull().default("PENDING"),
    returnReason: text(),
    /** The payment file that it went to the partner bank in. */
    fileId: uuid(),
    /** Its `PmtInfId` in that file, by which a bank may report many payments as one sum. */
    batchId: text(),
    /** Its `EndToEndId` in that file: the customer's, or else our own reference. */
    sentE2eId: text("sent_e2e_id"),
    /** The entries of the partner bank's queries that report its debit and its return. */
    debitEntryId: uuid(),
    returnEntryId: uuid(),
    createdAt: instant().notNull().defaultNow(),
  },
  (payment) => [
    index("payments_by_date").on(payment.createdAt, payment.sequence),
    index("payments_by_account").on(payment.accountId, payment.createdAt, payment.sequence),
    index("payments_pending").on(payment.sequence).where(sql`${payment.status} = 'PENDING'`),
    index("payments_by_file").on(payment.fileId).where(sql`${payment.fileId} is not null`),
    index("payments_by_batch").on(payment.batchId).where(sql`${payment.batchId} is not null`),
    index("payments_by_sent_e2e_id").on(payment.sentE2eId).where(sql`${payment.sentE2eId} is not null`),
    index("payments_sent_by_amount").on(payment.amountCents).where(sql`${payment.fileId} is not null`),
  ],
);

export type Payment = typeof payments.$inferSelect;
