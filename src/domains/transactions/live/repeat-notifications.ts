import { and, eq, gt, inArray, lt, sql } from "drizzle-orm";
import { accounts } from "../../../core/ledger/tables.ts";
import { callNotifier } from "../../../core/live/notify-subscribers.ts";
import type { Job } from "../../../platform/job.ts";
import { orm } from "../../../platform/query.ts";

const ACCOUNTS_PER_RUN = 1_000;

/** The ring after a commit is lost if the Worker dies, or never hears the commit's reply. This one makes up for it. */
export const repeatNotifications: Job = {
  name: "ring-again",
  async run(ctx) {
    const behind = await ctx.db.read(
      orm
        .select({ id: accounts.id, sequence: accounts.lastSequence })
        .from(accounts)
        .where(and(gt(accounts.listenedUntil, sql`now()`), lt(accounts.announcedSequence, accounts.lastSequence)))
        .orderBy(sql`random()`)
        .limit(ACCOUNTS_PER_RUN),
    );
    if (behind.length === 0) return;
    await Promise.all(behind.map(({ id }) => callNotifier(ctx, id)));

    // An account that is being booked on is passed over, and is rung once more next time.
    const idle = orm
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
        .set({ announcedSequence: sql`rung.sequence` })
        .from(sql`jsonb_to_recordset(${JSON.stringify(behind)}) as rung (id uuid, sequence bigint)`)
        .where(and(eq(accounts.id, sql`rung.id`), inArray(accounts.id, idle))),
    ]);
  },
};
