import { and, eq, type SQL, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { declareBankName } from "../../core/ledger/bank-name.ts";
import { book, type Entry, fundsRefusals } from "../../core/ledger/book.ts";
import { referenceReused, selectBooked } from "../../core/ledger/booked.ts";
import { accounts, movements, transactions } from "../../core/ledger/tables.ts";
import type { BookingInput } from "../../generated/admin.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid, notFound, Problem } from "../../platform/problem.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { collectDirectDebits, isDirectDebit } from "./direct-debits.ts";

/** Books what the partner bank reports for one customer, and returns their transaction's id. */
export async function bookExternal(ctx: CustomerContext, booking: BookingInput): Promise<string> {
  const { db, customerId } = ctx;
  const { amount, reference, type, bookingDate, force, reversedTransactionId, isBusiness, ...details } = booking;
  if (amount === 0) throw invalid("booking.amount", "must not be 0.");

  // The reference is encoded, so that one ending in `/returned` cannot collide with the return of another booking.
  const cause = `external/${customerId}/${encodeURIComponent(reference ?? crypto.randomUUID())}`;
  const entry = {
    ...details,
    type: type ?? (amount > 0 ? "SEPA_CREDIT_TRANSFER" : "SEPA_DIRECT_DEBIT"),
    localInstrument: isBusiness ? ("B2B" as const) : null,
    bookingDate: bookingDate ?? undefined,
    reversesCause: reversedTransactionId == null ? null : await findOriginal(ctx, reversedTransactionId, amount),
  };
  if (isBusiness && !isDirectDebit(entry.type, amount))
    throw invalid("booking.isBusiness", "is only for a direct debit.");
  const notes = [`${amount} cents`, reference != null && `reference ${reference}`, force && "forced"];
  const booked = await db.commitAndRead(
    [
      declareBankName(ctx),
      bookingOf(cause, customerId, amount, entry, force === true),
      ...(amount > 0 ? [orm.execute(sql`select refuse_second_refund(${cause}, ${customerId})`)] : []),
      ...(reference == null ? [] : [requireBookedAs(cause, { ...booking, type: entry.type })]),
      audit(ctx, "OPERATOR_WRITE", {
        subjectId: sql`(select id::text from ${selectBooked(cause, customerId)} as booked)`,
        detail: notes.filter(Boolean).join(", "),
      }),
    ],
    selectBooked(cause, customerId),
    {
      ...fundsRefusals("booking.amount"),
      postings_account_id_accounts_id_fk: () => notFound("customer", "customerId"),
      already_refunded: (entryId) =>
        new Problem(
          "direct-debit/already-refunded",
          `The customer has had this direct debit refunded: see the bank entry ${entryId}.`,
        ),
      booking_differs: (input) => referenceReused("booking.reference", input),
    },
  );
  return onlyRow(booked).id;
}

function bookingOf(cause: string, accountId: string, amountCents: number, entry: Entry, isForced: boolean): Query {
  // A correction is never returned, because a reversal cannot be reversed in turn.
  if (isDirectDebit(entry.type, amountCents) && !isForced && !entry.reversesCause)
    return collectDirectDebits([{ cause, accountId, amountCents: -amountCents, entry }]);
  return book([
    { cause, from: { bankAccount: "partner_bank" }, to: { accountId, entry }, amountCents, needsFunds: !isForced },
  ]);
}

/** Returns the cause of the transaction that a booking reverses. */
async function findOriginal({ db, customerId }: CustomerContext, id: string, amountCents: number): Promise<string> {
  const field = "booking.reversedTransactionId";
  const [original] = await db.read(
    orm
      .select({ cause: movements.cause, amountCents: transactions.amountCents, reversesId: transactions.reversesId })
      .from(transactions)
      .innerJoin(movements, eq(movements.id, transactions.movementId))
      .where(and(eq(transactions.id, asUuid(id)), eq(transactions.accountId, customerId))),
  );
  if (!original) throw notFound("transaction", field);
  if (original.amountCents * amountCents > 0) throw invalid(field, "must have moved money the other way.");
  if (original.reversesId) throw invalid(field, "must not be a reversal itself.");
  return original.cause;
}

/** Fails the batch if an earlier request has booked something else under the cause, and names the first difference. */
function requireBookedAs(cause: string, booking: BookingInput): Query {
  const { bookingDate, createdAt } = transactions;
  const is = (column: unknown, value: unknown): SQL => sql`${column} is not distinct from ${value ?? null}`;
  const agreements: Record<Exclude<keyof BookingInput, "reference">, SQL> = {
    amount: is(transactions.amountCents, booking.amount),
    type: is(transactions.type, booking.type),
    name: is(transactions.name, booking.name),
    iban: is(transactions.iban, booking.iban),
    purpose: is(transactions.purpose, booking.purpose),
    e2eId: is(transactions.e2eId, booking.e2eId),
    mandateNumber: is(transactions.mandateNumber, booking.mandateNumber),
    isBusiness: is(transactions.localInstrument, booking.isBusiness ? "B2B" : null),
    reversedTransactionId: is(transactions.reversesId, booking.reversedTransactionId),
    // The default date is the time of booking, on a banking clock that a sandbox may have moved on since.
    bookingDate: booking.bookingDate
      ? is(bookingDate, booking.bookingDate.toISOString())
      : sql`${bookingDate} between ${createdAt} and ${createdAt} + ${accounts.clockOffsetMs} * interval '1 millisecond'`,
    // A direct debit that was returned is not what a forced request asks for.
    force: booking.force ? sql`not exists (select from movements where cause = ${`${cause}/returned`})` : sql`true`,
  };
  const cases = Object.entries(agreements).map(([input, agrees]) => sql`when not (${agrees}) then ${input}`);
  const difference = orm
    .select({ input: sql`case ${sql.join(cases, sql` `)} end`.as("input") })
    .from(transactions)
    .innerJoin(movements, eq(movements.id, transactions.movementId))
    .innerJoin(accounts, eq(accounts.id, transactions.accountId))
    .where(eq(movements.cause, cause));
  return orm.execute(sql`select refuse('booking_differs', input) from ${difference} as booked where input is not null`);
}
