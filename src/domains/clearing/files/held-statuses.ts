import { and, eq, isNull, sql } from "drizzle-orm";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { notFound } from "../../../platform/problem.ts";
import { mustMatch, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { payments } from "../../transfers/payments/tables.ts";
import { type HeldStatus, heldStatuses } from "./tables.ts";

const LISTED = 100;

/** A held status is over once its payments have reached a state that answers it, or have been taken out of its file. */
const isOver = sql`(cardinality(${heldStatuses.paymentIds}) > 0 and not exists (
  select from ${payments} as payment
  where payment.id = any (${heldStatuses.paymentIds}) and payment.status <> all (${heldStatuses.closesOn})
    and (payment.held_by = held_statuses.id or payment.withdrawn_at is null or payment.withdrawn_at < held_statuses.created_at)))`;

/** Selects the held statuses that still wait for the operator, oldest first. */
export function selectHeldStatuses(): Query<HeldStatus[]> {
  const isOpen = and(isNull(heldStatuses.closedAt), sql`not ${isOver}`);
  return orm.select().from(heldStatuses).where(isOpen).orderBy(heldStatuses.createdAt).limit(LISTED);
}

/** Closes the held statuses that are over, so that they are not looked at again. */
export function closeAnsweredStatuses(): Query {
  return orm
    .update(heldStatuses)
    .set({ closedAt: sql`now()` })
    .where(and(isNull(heldStatuses.closedAt), isOver));
}

/** Closes a held status, and lets the payments go that it held back. It settles and refunds nothing. */
export async function closeHeldStatus({ db }: Context, givenId: string, note: string): Promise<HeldStatus> {
  const id = asUuid(givenId);
  const isTheOne = eq(heldStatuses.id, id);
  const close = orm.update(heldStatuses).set({ closedAt: sql`coalesce(closed_at, now())`, note }).where(isTheOne);
  const changes = [
    mustMatch(close.returning({ id: heldStatuses.id }), () => notFound("held status", "id")),
    orm
      .update(payments)
      .set({ heldBy: null })
      .where(and(eq(payments.status, "PENDING"), eq(payments.heldBy, id))),
  ];
  return onlyRow(await db.commitAndRead(changes, orm.select().from(heldStatuses).where(isTheOne)));
}
