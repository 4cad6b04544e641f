import { and, count, eq, ne, not, or, type SQL } from "drizzle-orm";
import { conflict, retryOnConflict } from "../domains/clearing/optimistic-lock.ts";
import { clearingBatch, lockPayments } from "../domains/transfers/payments/settle.ts";
import { isSent, isWaiting, type Payment, payments } from "../domains/transfers/payments/tables.ts";
import { anyOf } from "../platform/any-of.ts";
import type { Context } from "../platform/context.ts";
import type { Database } from "../platform/database.ts";
import { inSlices, type Job } from "../platform/job.ts";
import { mustExist, orm, type Query } from "../platform/query.ts";
import { RETURNING_IBANS } from "./bank/returning-ibans.ts";

/** An instant payment to this IBAN gets no answer. */
const SILENT_IBAN = "DE44999999990000000010";

const PAYMENTS_PER_SLICE = 1_000;
const SLICES_PER_RUN = 20;
const DUE_NOW = new Date(0);

/** Simulates the partner bank in a sandbox, by settling or returning pending payments. */
export const autoSettle: Job = {
  name: "auto-settle",

  async run({ db, config }, customerId) {
    if (!config.autoSettle) return;
    await inSlices(SLICES_PER_RUN, () => retryOnConflict(() => settleSlice(db, isOf(customerId))));
  },

  async nextDueAt({ db, config }, customerId) {
    return config.autoSettle && (await db.read(selectWaiting(isOf(customerId), 1))).length > 0 ? DUE_NOW : undefined;
  },
};

/** Answers these customers' instant payments, straight after their commit. */
export async function answerInstantPayments({ db }: Context, customerIds: readonly string[]): Promise<void> {
  await retryOnConflict(() =>
    settleSlice(db, and(anyOf(payments.accountId, customerIds), eq(payments.isInstant, true))),
  );
}

function isOf(customerId: string | undefined): SQL | undefined {
  return customerId ? eq(payments.accountId, customerId) : undefined;
}

/** Settles or returns the oldest waiting payments, and tells whether more may be waiting. */
async function settleSlice(db: Database, which: SQL | undefined): Promise<boolean> {
  const waiting = await db.read(selectWaiting(which, PAYMENTS_PER_SLICE));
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
function selectWaiting(which: SQL | undefined, limit: number): Query<Payment[]> {
  const isAnswered = or(not(payments.isInstant), ne(payments.iban, SILENT_IBAN));
  return orm
    .select()
    .from(payments)
    .where(and(isWaiting, isAnswered, which))
    .orderBy(payments.sequence)
    .limit(limit);
}
