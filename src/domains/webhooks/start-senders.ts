import { and, eq, exists, lte, sql } from "drizzle-orm";
import type { Context } from "../../platform/context.ts";
import type { Job } from "../../platform/job.ts";
import { logFailure } from "../../platform/log.ts";
import { orm } from "../../platform/query.ts";
import { inParallel } from "./in-parallel.ts";
import { deliveries, webhooks } from "./tables.ts";

// Each start is a subrequest. Cron starts the senders that a very large run leaves out.
const STARTS_AFTER_COMMITS = 500;
const STARTS_BY_CRON = 1_000;
// The rest of the invocation's six connections stay free for its queries and messages.
const PARALLEL_STARTS = 3;

/** Starts the senders of webhooks that a commit has just given something to send. */
export function startSenders(ctx: Context, webhookIds: readonly string[]): Promise<void> {
  const { state } = ctx.invocation;
  const chosen = webhookIds.slice(0, STARTS_AFTER_COMMITS - state.startedSenders);
  state.startedSenders += chosen.length;
  return start(
    ctx,
    chosen.map((id) => ({ id })),
  );
}

/** A start is lost if the Worker dies, or never gets its commit's reply. This job makes up for it. */
export const startOverdueSenders: Job = {
  name: "start-overdue-senders",
  async run(ctx) {
    const isDue = and(eq(deliveries.webhookId, webhooks.id), lte(deliveries.nextAttemptAt, sql`now()`));
    const overdue = await ctx.db.read(
      orm
        .select({ id: webhooks.id })
        .from(webhooks)
        .where(and(eq(webhooks.status, "ENABLED"), exists(orm.select().from(deliveries).where(isDue))))
        .orderBy(sql`random()`)
        .limit(STARTS_BY_CRON),
    );
    await start(ctx, overdue);
  },
};

/** A start that fails does not stop the others. */
function start({ env, invocation }: Context, chosen: readonly { id: string }[]): Promise<void> {
  return inParallel(PARALLEL_STARTS, chosen, async ({ id }) => {
    const sender = env.WEBHOOK_SENDERS.get(env.WEBHOOK_SENDERS.idFromName(id));
    await sender
      .fetch(`https://sender/${id}`)
      .catch((error: unknown) => logFailure("webhook-sender-failed", error, invocation.id));
  });
}
