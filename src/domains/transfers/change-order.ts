import { and, eq, sql } from "drizzle-orm";
import { Problem } from "../../platform/problem.ts";
import { mustMatch, orm, type Query } from "../../platform/query.ts";
import { retryOn } from "../../platform/retry.ts";
import { type Transfer, transfers } from "./tables.ts";

const CHANGED = "transfer/changed-meanwhile";
const ATTEMPTS = 3;

const conflict = (): Problem => new Problem(CHANGED, "The order keeps being changed by something else. Try again.");

/** Fails its batch if the order is no longer as it was read, for instance because the scheduler has run it. */
export function changeOrder({ id, version }: Transfer, changes: Partial<Omit<Transfer, "sequence">>): Query {
  const isAsRead = and(eq(transfers.id, id), eq(transfers.version, version));
  const update = orm.update(transfers).set({ ...changes, version: sql`${transfers.version} + 1` });
  return mustMatch(update.where(isAsRead).returning({ id: transfers.id }), conflict);
}

/** Reads and decides again when `changeOrder` has lost a race. */
export function againIfChanged<Result>(step: () => Promise<Result>): Promise<Result> {
  return retryOn(CHANGED, ATTEMPTS, step);
}
