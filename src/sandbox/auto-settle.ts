import { and, count, eq } from "drizzle-orm";
import { conflict, retryOnConflict } from "../domains/clearing/optimistic-lock.ts";
import { clearingBatch, lockPayments } from "../domains/transfers/payments/settle.ts";
import { isSent, isWaiting, type Payment, payments } from "../domains/transfers/payments/tables.ts";
import { anyOf } from "../platform/any-of.ts";
import type { Database } from "../platform/database.ts";
import { inSlices, type Job } from "../platform/job.ts";
import { mustExist, orm, type Query } from "../platform/query.ts";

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
    await inSlices(SLICES_PER_RUN, () => retryOnConflict(() => settleSlice(db, customerId)));
  },

  async nextDueAt({ db, config }, customerId) {
    return config.autoSettle && (await db.read(selectWaiting(customerId, 1))).length > 0 ? DUE_NOW : undefined;
  },
};

/** Settles or returns the oldest waiting payments, and tells whether more may be waiting. */
async function settleSlice(db: Database, customerId: string | undefined): Promise<boolean> {
  const waiting = await db.read(selectWaiting(customerId, PAYMENTS_PER_SLICE));
  if (waiting.length === 0) return false;

  const returns = waiting.flatMap((payment) => {
    const reason = RETURNING_IBANS.get(payment.iban);
    return reason ? [{ payment, reason }] : [];
  });
  await db.commit([lockPayments(waiting), requireUnsent(waiting), ...clearingBatch(waiting, returns)]);
  return waiting.length === PAYMENTS_PER_SLICE;
}

/** Fails the batch with a conflict if one of the payments was claimed or put in a file since the read. */
function requireUnsent(read: readonly Payment[]): Query {
  const ids = read.map(({ id }) => id);
  const sent = orm
    .select({ count: count() })
    .from(payments)
    .where(and(anyOf(payments.id, ids), isSent));
  return mustExist(sent.having(eq(count(), 0)), conflict);
}

/** Selects waiting payments. One that is claimed or in a file is left for the operator or a bank statement to settle. */
function selectWaiting(customerId: string | undefined, limit: number): Query<Payment[]> {
  const isTheirs = customerId ? eq(payments.accountId, customerId) : undefined;
  return orm.select().from(payments).where(and(isWaiting, isTheirs)).orderBy(payments.sequence).limit(limit);
}
