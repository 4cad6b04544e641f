import { type Placeholder, type SQL, sql } from "drizzle-orm";
import type { CustomerContext } from "../../../platform/context.ts";
import { limits } from "../../../platform/limits.ts";
import { Problem } from "../../../platform/problem.ts";
import { fromNow, mustMatch, onlyRow, orm, type Query } from "../../../platform/query.ts";
import { payeeCheckCounts as counts } from "./tables.ts";

const HOUR_SECONDS = 60 * 60;
const MOST_CONFLICTS = 3;

/** Gives the number of our own customers that a customer may still check in this hour. */
export function checksLeftOf(customerId: Placeholder | string): SQL<number> {
  return sql`${limits.ownPayeeChecksPerHour}::integer - coalesce(
    (select checks from payee_check_counts where customer_id = ${customerId} and ends_at > now()), 0
  )`.mapWith(Number);
}

/**
 * Calls `commit` with the number of checks that it may reveal, and with the queries that its batch must include to
 * count them. If parallel requests have used those checks up, it calls it again with fewer, and at last with none.
 */
export async function withinHourlyLimit<Result>(
  { db, customerId }: CustomerContext,
  { wanted, checksLeft }: { wanted: number; checksLeft: number },
  commit: (allowed: number, queries: readonly Query[]) => Promise<Result>,
): Promise<Result> {
  let allowed = Math.min(wanted, checksLeft);
  for (let conflicts = 0; allowed > 0 && conflicts < MOST_CONFLICTS; conflicts += 1) {
    const usedUp = new Problem("request/conflict", "Parallel requests have used up this hour's payee checks.");
    try {
      return await commit(allowed, [countChecks(customerId, allowed, usedUp)]);
    } catch (error) {
      if (error !== usedUp) throw error;
    }
    const select = orm.select({ left: checksLeftOf(customerId) }).from(sql`(select) as one_row`);
    allowed = Math.min(wanted, onlyRow(await db.read(select)).left);
  }
  return commit(0, []);
}

function countChecks(customerId: string, checks: number, usedUp: Problem): Query {
  const isRunning = sql`${counts.endsAt} > now()`;
  const total = sql`excluded.checks + case when ${isRunning} then ${counts.checks} else 0 end`;
  const upsert = orm
    .insert(counts)
    .values({ customerId, checks, endsAt: fromNow(HOUR_SECONDS) })
    .onConflictDoUpdate({
      target: counts.customerId,
      set: { checks: total, endsAt: sql`case when ${isRunning} then ${counts.endsAt} else excluded.ends_at end` },
      setWhere: sql`${total} <= ${limits.ownPayeeChecksPerHour}`,
    })
    .returning();
  return mustMatch(upsert, () => usedUp);
}
