import { eq, sql } from "drizzle-orm";
import { accounts } from "../core/ledger/tables.ts";
import { type Customer, requireCustomer } from "../domains/customers/find-customer.ts";
import type { CustomerContext } from "../platform/context.ts";
import { invalid, Problem } from "../platform/problem.ts";
import { orm } from "../platform/query.ts";
import { clockJobs } from "./clock-jobs.ts";

// Each stop at a due time costs about seven of the 10,000 subrequests that a request may make.
const MAX_STOPS = 1_000;
const LATEST = new Date("2200-01-01T00:00:00Z");
// A target may lie this far in the past, because the clock keeps running after the caller has read it.
const GRACE_MS = 60_000;

/**
 * Moves a customer's banking clock forward. It stops at each due time to run the jobs, so that every booking gets its
 * own date.
 */
export async function advanceClock(ctx: CustomerContext, to: Date): Promise<Customer> {
  const { now } = await requireCustomer(ctx);
  if (to.getTime() < now.getTime() - GRACE_MS)
    throw invalid("to", `is before ${now.toISOString()}, and the clock only moves forward.`);
  if (to > LATEST) throw invalid("to", `must not be after ${LATEST.toISOString()}.`);

  for (let stops = 0; stops < MAX_STOPS; stops += 1) {
    const dueTimes = await Promise.all(clockJobs.map((job) => job.nextDueAt?.(ctx, ctx.customerId)));
    const earliestMs = Math.min(...dueTimes.map((time) => time?.getTime() ?? Number.POSITIVE_INFINITY));
    await setClock(ctx, Math.min(earliestMs, to.getTime()));
    if (earliestMs > to.getTime()) return requireCustomer(ctx);

    for (const [index, job] of clockJobs.entries()) {
      if (dueTimes[index]?.getTime() === earliestMs) await job.run(ctx, ctx.customerId);
    }
  }
  const reached = (await requireCustomer(ctx)).now.toISOString();
  throw new Problem(
    "clock/too-many-stops",
    `The clock made ${MAX_STOPS} stops and stands at ${reached}. Call again to go on.`,
  );
}

async function setClock({ db, customerId }: CustomerContext, epochMs: number): Promise<void> {
  const needed = sql`${epochMs}::bigint - (extract(epoch from banking_now(0)) * 1000)::bigint`;
  await db.commit([
    orm
      .update(accounts)
      .set({ clockOffsetMs: sql`greatest(${accounts.clockOffsetMs}, ${needed})` })
      .where(eq(accounts.id, customerId)),
  ]);
}
