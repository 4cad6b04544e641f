import { and, eq, inArray, ne, type SQL, sql } from "drizzle-orm";
import { book, type Movement } from "../../../core/ledger/book.ts";
import { anyOf } from "../../../platform/any-of.ts";
import { orm, type Query } from "../../../platform/query.ts";
import { tellOfArrivals } from "../instant/answers.ts";
import { transfers } from "../tables.ts";
import { type Payment, payments } from "./tables.ts";
import { tellOfReturns } from "./tell-of-returns.ts";

export interface Return {
  readonly payment: Payment;
  readonly reason: string;
  /** The date defaults to the customer's banking clock. */
  readonly bookingDate?: Date;
}

/**
 * Plans the changes for outgoing payments that the partner bank has settled or returned. Each update checks the status
 * and each movement has its own cause, so nothing happens twice.
 */
export function clearPayments(
  settled: readonly Payment[],
  returns: readonly Return[],
): { changes: Query[]; movements: Movement[] } {
  const all = [...settled, ...returns.map(({ payment }) => payment)];
  if (all.length === 0) return { changes: [], movements: [] };

  const returnedIds = new Set(returns.map(({ payment }) => payment.id));
  const isAmongThem = isAmong(all);
  const theirOrders = orm.select({ id: payments.transferId }).from(payments).where(isAmongThem);
  return {
    changes: [
      lockPayments(all),
      ...tellOfArrivals(settled.filter(({ id }) => !returnedIds.has(id))),
      ...markFailed(returns),
      orm
        .update(payments)
        .set({ status: "SETTLED" })
        .where(and(isAmong(settled), eq(payments.status, "PENDING"))),
      orm
        .update(transfers)
        .set({ status: "BOOKED" })
        .where(and(inArray(transfers.id, theirOrders), eq(transfers.status, "CONFIRMED"))),
      ...(returns.length > 0 ? [tellOfReturns(returns), markReturned(returns)] : []),
    ],
    // A return is booked as a settlement and then a credit, so the partner bank may report the two in any order.
    movements: [...all.map(settlementOf), ...returns.map(creditFor)],
  };
}

/** Returns the changes and the booking of `clearPayments` as one batch. */
export function clearingBatch(settled: readonly Payment[], returns: readonly Return[]): Query[] {
  const { changes, movements } = clearPayments(settled, returns);
  return [...changes, book(movements)];
}

/** Locks payments in the order of their ids, so that two batches over the same payments cannot deadlock. */
export function lockPayments(wanted: readonly { id: string }[]): Query {
  return orm
    .select({ id: payments.id })
    .from(payments)
    .where(isAmong(wanted))
    .orderBy(payments.id)
    .for("no key update");
}

function isAmong(wanted: readonly { id: string }[]): SQL {
  return anyOf(
    payments.id,
    wanted.map((payment) => payment.id),
  );
}

/** Marks the orders of returned instant payments as failed, because an app takes `BOOKED` to mean that one has arrived. */
function markFailed(returns: readonly Return[]): Query[] {
  const ids = returns.flatMap(({ payment }) => (payment.isInstant ? payment.transferId : []));
  return ids.length > 0 ? [orm.update(transfers).set({ status: "FAILED" }).where(anyOf(transfers.id, ids))] : [];
}

/**
 * Marks payments as returned, and copies each reason to its order. A payment that was returned before keeps its first
 * reason.
 */
function markReturned(returns: readonly Return[]): Query {
  const reasons = JSON.stringify(returns.map(({ payment, reason }) => ({ id: payment.id, reason })));
  const returned = orm.$with("returned").as(
    orm
      .update(payments)
      .set({ status: "RETURNED", returnReason: sql`given.reason` })
      .from(sql`jsonb_to_recordset(${reasons}) as given (id uuid, reason text)`)
      .where(and(eq(payments.id, sql`given.id`), ne(payments.status, "RETURNED")))
      .returning({ transferId: payments.transferId, reason: payments.returnReason }),
  );
  return orm
    .with(returned)
    .update(transfers)
    .set({ returnReason: sql`${returned.reason}` })
    .from(returned)
    .where(eq(transfers.id, returned.transferId));
}

function settlementOf({ id, amountCents }: Payment): Movement {
  const [from, to] = [{ bankAccount: "payments_in_transit" }, { bankAccount: "partner_bank" }] as const;
  return { cause: `payment/${id}/settled`, from, to, amountCents, needsFunds: false };
}

function creditFor({ payment, reason, bookingDate }: Return): Movement {
  const { id, accountId, recipient, iban, amountCents, purpose, e2eId } = payment;
  const text = purpose ? `Returned (${reason}): ${purpose}` : `Returned (${reason})`;
  const entry = {
    type: "SEPA_CREDIT_TRANSFER_RETURN",
    name: recipient,
    iban,
    purpose: text,
    e2eId,
    bookingDate,
    reversesCause: payment.cause,
  } as const;
  return {
    cause: `payment/${id}/returned`,
    from: { bankAccount: "partner_bank" },
    to: { accountId, entry },
    amountCents,
    needsFunds: false,
  };
}
