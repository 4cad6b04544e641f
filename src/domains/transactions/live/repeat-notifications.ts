import { and, eq, gt, inArray, isNull, lt, or, sql } from "drizzle-orm";
import { events } from "../../../core/events/tables.ts";
import { accounts } from "../../../core/ledger/tables.ts";
import { callNotifier, notifyOfRevocation } from "../../../core/live/notify-subscribers.ts";
import type { Job } from "../../../platform/job.ts";
import { fromNow, orm } from "../../../platform/query.ts";

const ACCOUNTS_PER_RUN = 1_000;
const REVOCATION_SECONDS = 120;

/**
 * Notifies the subscribers of accounts with new transactions or a revoked grant again. The notification that follows a
 * commit is lost if the Worker dies, or if it never gets the commit's reply.
 */
export const repeatNotifications: Job = {
  name: "ring-again",
  async run(ctx) {
    const since = fromNow(-REVOCATION_SECONDS);
    const isRecent = and(gt(events.createdAt, since), or(isNull(events.listedAt), gt(events.listedAt, since)));
    const [revoked, behind] = await ctx.db.readAll([
      orm
        .selectDistinct({ id: sql<string>`${events.customerId}` })
        .from(events)
        .where(and(eq(events.type, "grant.revoked"), isRecent))
        .limit(ACCOUNTS_PER_RUN),
      orm
        .select({ id: accounts.id, sequence: accounts.lastSequence })
        .from(accounts)
        .where(and(gt(accounts.listenedUntil, sql`now()`), lt(accounts.announcedSequence, accounts.lastSequence)))
        .orderBy(sql`random()`)
        .limit(ACCOUNTS_PER_RUN),
    ]);
    await notifyOfRevocation(
      ctx,
      revoked.map(({ id }) => id),
    );
    if (behind.length === 0) return;
    await Promise.all(behind.map(({ id }) => callNotifier(ctx, id)));

    // An account that a booking has locked is skipped here, so the next run notifies its subscribers once more.
    const unlocked = orm
      .select({ id: accounts.id })
      .from(accounts)
      .where(
        inArray(
          accounts.id,
          behind.map(({ id }) => id),
        ),
      )
      .for("no key update", { skipLocked: true });
    await ctx.db.commit([
      orm
        .update(accounts)
        .set({ announcedSequence: sql`notified.sequence` })
        .from(sql`jsonb_to_recordset(${JSON.stringify(behind)}) as notified (id uuid, sequence bigint)`)
        .where(and(eq(accounts.id, sql`notified.id`), inArray(accounts.id, unlocked))),
    ]);
  },
};
