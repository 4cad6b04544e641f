import { and, eq, sql } from "drizzle-orm";
import { Problem } from "../../platform/problem.ts";
import { mustMatch, orm, type Query } from "../../platform/query.ts";
import { retryOn } from "../../platform/retry.ts";
import { type Transfer, transfers } from "./tables.ts";

const CHANGED = "transfer/changed-meanwhile";
const ATTEMPTS = 3;

export const conflict = (): Problem =>
  new Problem(CHANGED, "The order keeps being changed by something else. Try again.");

/**
 * Updates an order under an optimistic lock. The batch fails with a conflict if the order has changed since it was
 * read, for instance because the scheduler has run it.
 */
export function changeOrder({ id, version, status }: Transfer, changes: Partial<Omit<Transfer, "sequence">>): Query {
  // Paying and settling a SEPA transfer change its status, and leave its version.
  const isAsRead = and(eq(transfers.id, id), eq(transfers.version, version), eq(transfers.status, status));
  const update = orm.update(transfers).set({ ...changes, version: sql`${transfers.version} + 1` });
  return mustMatch(update.where(isAsRead).returning({ id: transfers.id }), conflict);
}

/** Runs `step` again if its `changeOrder` meets a conflict. The step must read the order itself. */
export function retryIfOrderChanged<Result>(step: () => Promise<Result>): Promise<Result> {
  return retryOn(CHANGED, ATTEMPTS, step);
}
