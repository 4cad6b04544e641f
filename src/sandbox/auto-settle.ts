import { and, eq, isNull } from "drizzle-orm";
import { clearingBatch } from "../domains/transfers/payments/settle.ts";
import { type Payment, payments } from "../domains/transfers/payments/tables.ts";
import { inSlices, type Job } from "../platform/job.ts";
import { orm, type Query } from "../platform/query.ts";

/** Payments to these IBANs are always returned, with the given ISO 20022 reason. */
const RETURNING_IBANS = new Map([
  ["DE93999999990000000001", "AC01"],
  ["DE12999999990000000004", "AC04"],
  ["DE55999999990000000006", "AC06"],
]);

const PAYMENTS_PER_SLICE = 1_000;
const SLICES_PER_RUN = 20;
const DUE_NOW = new Date(0);

/** Simulates the partner bank in a sandbox, by settling or returning pending payments. */
export const autoSettle: Job = {
  name: "auto-settle",

  async run({ db, config }, customerId) {
    if (!config.autoSettle) return;
    await inSlices(SLICES_PER_RUN, async () => {
      const pending = await db.read(selectPending(customerId, PAYMENTS_PER_SLICE));
      const returns = pending.flatMap((payment) => {
        const reason = RETURNING_IBANS.get(payment.iban);
        return reason ? [{ payment, reason }] : [];
      });
      if (pending.length > 0) await db.commit(clearingBatch(pending, returns));
      return pending.length === PAYMENTS_PER_SLICE;
    });
  },

  async nextDueAt({ db, config }, customerId) {
    return config.autoSettle && (await db.read(selectPending(customerId, 1))).length > 0 ? DUE_NOW : undefined;
  },
};

/** Selects pending payments, except those in a payment file, which the bank statement for that file settles. */
function selectPending(customerId: string | undefined, limit: number): Query<Payment[]> {
  const isTheirs = customerId ? eq(payments.accountId, customerId) : undefined;
  return orm
    .select()
    .from(payments)
    .where(and(eq(payments.status, "PENDING"), isNull(payments.fileId), isTheirs))
    .orderBy(payments.sequence)
    .limit(limit);
}
