import { sql } from "drizzle-orm";
import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { PaymentStatus } from "../../generated/admin.ts";
import { accounts } from "../../ledger/tables.ts";
import { instant, int64 } from "../../platform/columns.ts";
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
    createdAt: instant().notNull().defaultNow(),
  },
  (payment) => [
    index("payments_by_date").on(payment.createdAt, payment.sequence),
    index("payments_by_account").on(payment.accountId, payment.createdAt, payment.sequence),
    index("payments_pending").on(payment.sequence).where(sql`${payment.status} = 'PENDING'`),
  ],
);

export type Payment = typeof payments.$inferSelect;
