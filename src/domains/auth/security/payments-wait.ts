import { and, eq, gt, sql } from "drizzle-orm";
import { fromNow, orm, type Query } from "../../../platform/query.ts";
import { customers } from "../../customers/tables.ts";

const DAY = 24 * 60 * 60;

/**
 * Builds the query that makes payments wait for a day, if the mobile number was changed in the last day. Someone who
 * talks the operator into both a new number and a new password then gives the owner time to object.
 */
export function startPaymentsWait(customerId: string): Query {
  return orm
    .update(customers)
    .set({ paymentsWaitUntil: fromNow(DAY) })
    .where(and(eq(customers.id, customerId), gt(customers.mobileNumberChangedAt, fromNow(-DAY))));
}

/** Selects the end of the wait. It finds no row if payments need not wait. */
export function selectPaymentsWait(customerId: string): Query<{ until: Date | null }[]> {
  return orm
    .select({ until: customers.paymentsWaitUntil })
    .from(customers)
    .where(and(eq(customers.id, customerId), gt(customers.paymentsWaitUntil, sql`now()`)));
}
