import { sql } from "drizzle-orm";
import type { Refusals } from "../../platform/neon.ts";
import { AnnotatedQuery, orm, type Query } from "../../platform/query.ts";
import { referenceReused, selectBooked } from "./booked.ts";

/** Fails the batch if the cause was booked with another amount. `field` names the caller's reference. */
export function requireBookedAmount(cause: string, accountId: string, amountCents: number, field: string): Query {
  const refusals = {
    reference_reused: (bookedCents) => referenceReused(field, Number(bookedCents)),
  } satisfies Refusals;
  const check = sql`
    select refuse('reference_reused', amount_cents::text) from ${selectBooked(cause, accountId)} as booked
    where amount_cents <> ${amountCents}`;
  return new AnnotatedQuery(orm.execute(check), refusals, []);
}
