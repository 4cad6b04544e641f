import { and, eq, isNull, sql } from "drizzle-orm";
import type { Entry, Movement } from "../../../core/ledger/book.ts";
import { referenceReused, selectBooked } from "../../../core/ledger/booked.ts";
import { movements, transactions } from "../../../core/ledger/tables.ts";
import type { Context } from "../../../platform/context.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { mustMatch, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { retryOn } from "../../../platform/retry.ts";
import { selectPayment } from "../read-payments.ts";
import { type Authorization, authorizations, type BookingTerms, cardBookings } from "../tables.ts";

/** This is a settlement or a refund that is in the ledger. */
export interface CardBooking {
  readonly cause: string;
  readonly transactionId: string;
  /** The amount is always positive. */
  readonly amountCents: number;
  readonly originalAmount: number | null;
  /** A refund names the transaction of a settlement. */
  readonly reversesId: string | null;
  /** It is null for a booking of release 0.1.0. */
  readonly terms: BookingTerms | null;
}

export interface Bookings {
  readonly settlements: readonly CardBooking[];
  /** The list leaves out the refunds of release 0.1.0. */
  readonly refunds: readonly CardBooking[];
  /** This is what has been booked under the request's own cause. */
  readonly earlier: CardBooking | undefined;
}

export interface Booked {
  readonly transactionId: string;
  readonly payment: Authorization;
}

export interface Amounts {
  readonly amount?: number | null;
  readonly originalAmount?: number | null;
}

const CONFLICT = "card-payment/changed-meanwhile";
const ATTEMPTS = 10;
const MAX_INT = 2 ** 31 - 1;

export function settlementCause(id: string, reference?: string | null): string {
  // The reference is encoded, so that it cannot collide with the cause of a fee.
  return reference == null ? `card-payment/${id}` : `card-payment/${id}/part/${encodeURIComponent(reference)}`;
}

/**
 * Reads a payment and its bookings, and lets `decide` act on them. It starts again if another request has changed the
 * payment meanwhile.
 */
export function changePayment(
  { db }: Context,
  id: string,
  cause: string,
  decide: (payment: Authorization, bookings: Bookings) => Promise<Booked>,
): Promise<Booked> {
  return retryOn(CONFLICT, ATTEMPTS, async () => {
    const [[payment], bookings] = await db.readAll([selectPayment(id), selectBookings(id, cause)]);
    if (!payment) throw notFound("card payment", "authorizationId");
    const isSettlement = (booking: CardBooking): boolean => booking.cause.startsWith(settlementCause(id));
    return decide(payment, {
      settlements: bookings.filter(isSettlement),
      refunds: bookings.filter((booking) => booking.terms && !isSettlement(booking)),
      earlier: bookings.find((booking) => booking.cause === cause),
    });
  });
}

/** Commits a booking's queries, provided that the payment is still as it was read. */
export async function commitBooking(
  { db }: Context,
  payment: Authorization,
  changes: Partial<Authorization>,
  { cause, terms }: { cause: string; terms: BookingTerms },
  queries: readonly Query[],
): Promise<Booked> {
  const { id, accountId, status, settledCents, refundedCents } = payment;
  const isAsRead = and(
    eq(authorizations.id, id),
    eq(authorizations.status, status),
    settledCents === null ? isNull(authorizations.settledCents) : eq(authorizations.settledCents, settledCents),
    eq(authorizations.refundedCents, refundedCents),
  );
  const conflict = () => new Problem(CONFLICT, "Other requests keep changing this payment. Try again.");
  const booked = await db.commitAndRead(
    [
      mustMatch(orm.update(authorizations).set(changes).where(isAsRead).returning(), conflict),
      orm.insert(cardBookings).values({ cause, authorizationId: id, terms }),
      ...queries,
    ],
    selectBooked(cause, accountId),
  );
  return { transactionId: onlyRow(booked).id, payment: { ...payment, ...changes } };
}

/**
 * Throws unless a request asks for what its reference has booked. An amount that is left out stands for the default
 * that it had at the time.
 */
export function requireRepeat(earlier: CardBooking, terms: BookingTerms, asked: Amounts, isFinal?: boolean): void {
  const refuse = (input: string, value: unknown) => referenceReused("reference", input, String(value));
  if ((asked.amount ?? terms.defaultCents) !== earlier.amountCents) throw refuse("amount", earlier.amountCents);
  if ((asked.originalAmount ?? terms.defaultOriginalAmount) !== earlier.originalAmount)
    throw refuse("originalAmount", earlier.originalAmount);
  if (isFinal !== terms.isFinal) throw refuse("final", terms.isFinal);
}

/**
 * Returns the part of a foreign amount that belongs to the cents between `before` and `after`. It rounds the running
 * totals, so that the parts add up to the whole.
 */
export function foreignPart(foreign: number | null, ofCents: number, before: number, after: number): number | null {
  const upTo = (cents: number): number => Math.round(((foreign ?? 0) * cents) / ofCents);
  return upTo(after) - upTo(before) || null;
}

/** Returns the foreign amount to book, and throws if it or the payment's new total cannot be stored. */
export function checkAmounts(
  { foreignCurrency }: Authorization,
  totalCents: number,
  originalAmount: number | null,
): number | null {
  if (totalCents > MAX_INT) throw invalid("amount", `takes the payment's total beyond ${MAX_INT} cents.`);
  if (originalAmount === null) return null;
  if (!foreignCurrency) throw invalid("originalAmount", "is only for a payment in a foreign currency.");
  if (originalAmount > MAX_INT) throw invalid("originalAmount", `must be given, as its default exceeds ${MAX_INT}.`);
  return originalAmount;
}

export function withNetwork(cause: string, accountId: string, amountCents: number, entry: Entry): Movement {
  return { cause, from: { bankAccount: "card_network" }, to: { accountId, entry }, amountCents, needsFunds: false };
}

export function wrongState({ status, settledCents }: Authorization, consequence: string): Problem {
  const state = status === "SETTLED" ? `SETTLED at ${settledCents} cents` : status;
  return new Problem("card-payment/wrong-state", `The payment was ${state}, and ${consequence}.`, {
    field: "authorizationId",
  });
}

/** Selects a payment's bookings, oldest first. Those of release 0.1.0 have no row of their own, so their causes are named. */
function selectBookings(id: string, cause: string): Query<CardBooking[]> {
  const recorded = orm.select({ cause: cardBookings.cause }).from(cardBookings);
  const causes = sql`array${recorded.where(eq(cardBookings.authorizationId, id))} || ${sql.param([settlementCause(id), cause])}::text[]`;
  return orm
    .select({
      cause: movements.cause,
      transactionId: transactions.id,
      amountCents: sql<number>`abs(${transactions.amountCents})`,
      originalAmount: transactions.originalAmount,
      reversesId: transactions.reversesId,
      terms: cardBookings.terms,
    })
    .from(movements)
    .innerJoin(transactions, eq(transactions.movementId, movements.id))
    .leftJoin(cardBookings, eq(cardBookings.cause, movements.cause))
    .where(sql`${movements.cause} = any (${causes})`)
    .orderBy(transactions.sequence);
}
