import { and, isNull, type SQL, sql } from "drizzle-orm";
import { euros, type MessageText, named } from "../../../core/messaging/text.ts";
import { inSlices, type Job } from "../../../platform/job.ts";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { type Payment, payments } from "../payments/tables.ts";
import type { Transfer } from "../tables.ts";

/** The bank must answer an instant payment within this much real time (Regulation 260/2012, article 5a). */
export const ANSWER_SECONDS = 10;

const PAYMENTS_PER_SLICE = 100;
const SLICES_PER_RUN = 10;

export const isOverdue = sql`(${payments.isInstant} and ${payments.status} = 'PENDING' and ${payments.createdAt} < ${fromNow(-ANSWER_SECONDS)})`;

export function isPaymentOverdue({ isInstant, status, createdAt }: Payment): boolean {
  return isInstant && status === "PENDING" && createdAt.getTime() + ANSWER_SECONDS * 1000 < Date.now();
}

export function isTransferOverdue({ status, answerDueAt }: Transfer): boolean {
  return status === "CONFIRMED" && answerDueAt !== null && answerDueAt.getTime() < Date.now();
}

/** Returns the queries that tell of arrived instant payments. Put them after the payments' locks, and before their update. */
export function tellOfArrivals(settled: readonly Payment[]): Query[] {
  const arrived = settled.filter((payment) => payment.isInstant);
  if (arrived.length === 0) return [];
  const given = withTexts(arrived, { de: "ist angekommen.", en: "has arrived." });
  return [
    orm.execute(sql`
      select queue_message(account_id, texts) from ${given} join ${payments} using (id) where status = 'PENDING'`),
  ];
}

/** Tells customer and operator, once, of each instant payment that the bank has not answered. It refunds nothing. */
export const reportOverduePayments: Job = {
  name: "report-overdue-payments",

  run: ({ db }) =>
    inSlices(SLICES_PER_RUN, async () => {
      const isUnreported = and(isOverdue, isNull(payments.reportedOverdueAt));
      const overdue = await db.read(
        orm.select().from(payments).where(isUnreported).orderBy(payments.sequence).limit(PAYMENTS_PER_SLICE),
      );
      if (overdue.length === 0) return false;

      const given = withTexts(overdue, {
        de: "ist noch nicht bestätigt. Sie kann noch ankommen, senden Sie sie also nicht erneut. Wir melden uns.",
        en: "has had no answer yet. It may still arrive, so do not send it again. We will tell you the outcome.",
      });
      await db.commit([
        orm.execute(sql`
          with reported as (
            update ${payments} set reported_overdue_at = now() from ${given}
            where ${payments.id} = given.id and ${isUnreported} returning account_id, texts
          )
          select queue_message(account_id, texts) from reported`),
      ]);
      return overdue.length === PAYMENTS_PER_SLICE;
    }),
};

/** Builds the table `given`, with each payment's id and a message that ends with `news`. */
function withTexts(told: readonly Payment[], news: MessageText): SQL {
  const rows = told.map(({ id, amountCents, recipient }) => {
    const [amount, payee] = [euros(amountCents), named(recipient)];
    const de = `Ihre Echtzeitüberweisung über ${amount.de} an ${payee} ${news.de}`;
    return { id, texts: { de, en: `Your instant transfer of ${amount.en} to ${payee} ${news.en}` } };
  });
  return sql`jsonb_to_recordset(${JSON.stringify(rows)}) as given (id uuid, texts jsonb)`;
}
