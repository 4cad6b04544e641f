import { and, eq } from "drizzle-orm";
import { collectDirectDebits } from "../fees/direct-debits.ts";
import type { BookingInput } from "../generated/admin.ts";
import { book, type Entry, fundsRefusals } from "../ledger/book.ts";
import { movements, transactions } from "../ledger/tables.ts";
import type { CustomerContext } from "../platform/context.ts";
import { invalid, notFound, Problem } from "../platform/problem.ts";
import { onlyRow, orm, type Statement } from "../platform/statement.ts";

/** Books what the partner bank reports for one customer, and returns their transaction's id. */
export async function bookExternal({ db, customerId }: CustomerContext, booking: BookingInput): Promise<string> {
  const { amount, reference, type, bookingDate, ...details } = booking;
  if (amount === 0) throw invalid("booking.amount", "must not be 0.");

  // Encoded, so that no reference can pose as the `/returned` of another.
  const cause = `external/${customerId}/${encodeURIComponent(reference ?? crypto.randomUUID())}`;
  const entry = {
    ...details,
    type: type ?? (amount > 0 ? "SEPA_CREDIT_TRANSFER" : "SEPA_DIRECT_DEBIT"),
    bookingDate: bookingDate ?? undefined,
  };
  const booked = await db.commitAndRead(
    [bookingOf(cause, customerId, amount, entry)],
    orm
      .select({ id: transactions.id, amountCents: transactions.amountCents })
      .from(transactions)
      .innerJoin(movements, eq(movements.id, transactions.movementId))
      .where(and(eq(movements.cause, cause), eq(transactions.accountId, customerId))),
    {
      ...fundsRefusals("booking.amount"),
      postings_account_id_accounts_id_fk: () => notFound("customer", "customerId"),
    },
  );

  const transaction = onlyRow(booked);
  if (transaction.amountCents !== amount) {
    const message = `was booked before with another amount, ${transaction.amountCents}.`;
    throw new Problem(409, "booking/reference-reused", message, { field: "booking.reference" });
  }
  return transaction.id;
}

function bookingOf(cause: string, accountId: string, amountCents: number, entry: Entry): Statement {
  const isDirectDebit = amountCents < 0 && (entry.type === "SEPA_DIRECT_DEBIT" || entry.type === "DIRECT_DEBIT");
  if (isDirectDebit) return collectDirectDebits([{ cause, accountId, amountCents: -amountCents, entry }]);
  return book([
    { cause, from: { bankAccount: "partner_bank" }, to: { accountId, entry }, amountCents, needsFunds: true },
  ]);
}
