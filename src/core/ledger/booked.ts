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
 * Refuses a reference that was booked with another amount.
 * Returning the first booking instead would suggest that the new amount had been booked.
 */
export function referenceReused(field: string, bookedCents: number): Problem {
  return new Problem("booking/reference-reused", `was booked before with another amount, ${bookedCents}.`, {
    field,
  });
}
