import { sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { book, type Entry, fundsRefusals } from "../../core/ledger/book.ts";
import { selectBooked } from "../../core/ledger/booked.ts";
import { requireBookedAmount } from "../../core/ledger/require-booked-amount.ts";
import type { BookingInput } from "../../generated/admin.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid, notFound } from "../../platform/problem.ts";
import { onlyRow, type Query } from "../../platform/query.ts";
import { collectDirectDebits } from "./direct-debits.ts";

/** Books what the partner bank reports for one customer, and returns their transaction's id. */
export async function bookExternal(ctx: CustomerContext, booking: BookingInput): Promise<string> {
  const { db, customerId } = ctx;
  const { amount, reference, type, bookingDate, ...details } = booking;
  if (amount === 0) throw invalid("booking.amount", "must not be 0.");

  // The reference is encoded, so that one ending in `/returned` cannot collide with the return of another booking.
  const cause = `external/${customerId}/${encodeURIComponent(reference ?? crypto.randomUUID())}`;
  const entry = {
    ...details,
    type: type ?? (amount > 0 ? "SEPA_CREDIT_TRANSFER" : "SEPA_DIRECT_DEBIT"),
    bookingDate: bookingDate ?? undefined,
  };
  const booked = await db.commitAndRead(
    [
      bookingOf(cause, customerId, amount, entry),
      requireBookedAmount(cause, customerId, amount, "booking.reference"),
      audit(ctx, "OPERATOR_WRITE", {
        subjectId: sql`(select id::text from ${selectBooked(cause, customerId)} as booked)`,
        detail: reference == null ? `${amount} cents` : `${amount} cents, reference ${reference}`,
      }),
    ],
    selectBooked(cause, customerId),
    {
      ...fundsRefusals("booking.amount"),
      postings_account_id_accounts_id_fk: () => notFound("customer", "customerId"),
    },
  );
  return onlyRow(booked).id;
}

function bookingOf(cause: string, accountId: string, amountCents: number, entry: Entry): Query {
  const isDirectDebit = amountCents < 0 && (entry.type === "SEPA_DIRECT_DEBIT" || entry.type === "DIRECT_DEBIT");
  if (isDirectDebit) return collectDirectDebits([{ cause, accountId, amountCents: -amountCents, entry }]);
  return book([
    { cause, from: { bankAccount: "partner_bank" }, to: { accountId, entry }, amountCents, needsFunds: true },
  ]);
}
