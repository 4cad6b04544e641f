import { and, eq } from "drizzle-orm";
import { Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { movements, transactions } from "./tables.ts";

/** Selects a customer's transaction for a cause, whichever request booked it. */
export const selectBooked = (cause: string, accountId: string) =>
  orm
    .select({ id: transactions.id, amountCents: transactions.amountCents })
    .from(transactions)
    .innerJoin(movements, eq(movements.id, transactions.movementId))
    .where(and(eq(movements.cause, cause), eq(transactions.accountId, accountId)));

/**
 * Refuses a reference that was used before with another value of `input`.
 * Returning the first result instead would suggest that the new request had been carried out.
 */
export function referenceReused(field: string, input: string, earlierValue?: string): Problem {
  const difference = earlierValue === undefined ? input : `${input}, ${earlierValue}`;
  const message = `was used before with another ${difference}. Give a new request a new reference.`;
  return new Problem("booking/reference-reused", message, { field });
}
