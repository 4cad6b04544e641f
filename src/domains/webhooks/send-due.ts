import { and, eq, isNotNull, lte, sql } from "drizzle-orm";
import { type Event, events } from "../../core/events/tables.ts";
import { queueMessage } from "../../core/messaging/outbox.ts";
import { actingFor, type Context } from "../../platform/context.ts";
import { log } from "../../platform/log.ts";
import { fromNow, onlyRow, orm, type Query } from "../../platform/query.ts";
import { clients } from "../auth/tables.ts";
import { mayGetEvent } from "./owner.ts";
import { postEvent } from "./post-event.ts";
import { secretsOf } from "./secrets.ts";
import { type Attempt, deliveries, type Webhook, webhooks } from "./tables.ts";

const DELIVERIES_PER_SLICE = 100;
// Cloudflare lets six connections of one invocation wait for their headers.
const PARALLEL_ATTEMPTS = 5;
// No attempt starts later than this after the read that allowed it, so a revocation soon takes effect.
const SLICE_MS = 1_000;
const RETRY_FOR_SECONDS = 3 * 24 * 60 * 60;
const LONGEST_PAUSE_SECONDS = 6 * 60 * 60;
const ATTEMPTS_KEPT = 50;

interface DueDelivery {
  readonly id: string;
  readonly failures: number;
  readonly event: Event;
  readonly isAllowed: boolean;
  /** The delivery has been retried for three days. */
  readonly isLastAttempt: boolean;
}

interface Outcome {
  readonly delivery: DueDelivery;
  /** There is no attempt if the client may no longer see the event. */
  readonly attempt?: Attempt;
}

/**
 * Sends one slice of a webhook's due deliveries. Only the webhook's own sender calls this, so nothing is claimed.
 * Returns the milliseconds until the next one is due, or `undefined` if none is waiting.
 */
export async function sendDue(ctx: Context, webhookId: string): Promise<number | undefined> {
  const [[found], due, next] = await ctx.db.readAll([
    orm
      .select({ webhook: webhooks, ownerId: clients.ownerId })
      .from(webhooks)
      .leftJoin(clients, eq(clients.id, webhooks.clientId))
      .where(and(eq(webhooks.id, webhookId), eq(webhooks.status, "ENABLED"))),
    selectDue(webhookId),
    selectWait(webhookId),
  ]);
  if (!found) return undefined;
  if (due.length === 0) return onlyRow(next).waitMs ?? undefined;

  const outcomes = await attemptAll(found.webhook, await secretsOf(ctx.keys, found.webhook), due);
  const hasFailedForGood = outcomes.some(({ delivery, attempt }) => attempt?.error && delivery.isLastAttempt);
  const changes = [...(hasFailedForGood ? switchOff(ctx, found.webhook, found.ownerId) : []), record(outcomes)];
  const { waitMs } = onlyRow(await ctx.db.commitAndRead(changes, selectWait(webhookId)));

  if (hasFailedForGood) log("warn", "webhook-switched-off", { requestId: ctx.invocation.id, webhookId });
  return waitMs ?? undefined;
}

function selectDue(webhookId: string): Query<DueDelivery[]> {
  return (
    orm
      .select({
        id: deliveries.id,
        failures: deliveries.failures,
        event: events,
        isAllowed: mayGetEvent,
        // A delivery that an outage of ours has held up gets its retries all the same.
        isLastAttempt: sql<boolean>`${deliveries.failures} > 0 and ${deliveries.startedAt} <= ${fromNow(-RETRY_FOR_SECONDS)}`,
      })
      .from(deliveries)
      .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
      .innerJoin(events, eq(events.id, deliveries.eventId))
      // The column is rounded to milliseconds, and so can lie just ahead.
      .where(and(eq(deliveries.webhookId, webhookId), lte(deliveries.nextAttemptAt, fromNow(0.001))))
      .orderBy(deliveries.nextAttemptAt, deliveries.sequence)
      .limit(DELIVERIES_PER_SLICE)
  );
}

function selectWait(webhookId: string): Query<{ waitMs: number | null }[]> {
  const waitMs = sql`ceil(extract(epoch from min(${deliveries.nextAttemptAt}) - now()) * 1000)`.mapWith(Number);
  return orm
    .select({ waitMs })
    .from(deliveries)
    .where(and(eq(deliveries.webhookId, webhookId), isNotNull(deliveries.nextAttemptAt)));
}

async function attemptAll(
  { url }: Webhook,
  secrets: readonly string[],
  due: readonly DueDelivery[],
): Promise<Outcome[]> {
  const lastStart = Date.now() + SLICE_MS;
  const waiting = [...due];
  const outcomes: Outcome[] = [];
  const attemptInTurn = async (): Promise<void> => {
    for (let delivery = waiting.shift(); delivery; delivery = Date.now() < lastStart ? waiting.shift() : undefined) {
      outcomes.push({
        delivery,
        attempt: delivery.isAllowed ? await postEvent(url, secrets, delivery.event) : undefined,
      });
    }
  };
  await Promise.all(Array.from({ length: PARALLEL_ATTEMPTS }, attemptInTurn));
  return outcomes;
}

function record(outcomes: readonly Outcome[]): Query {
  const rows = outcomes.map(({ delivery: { id, failures }, attempt }) => ({
    id,
    status: attempt ? (attempt.error ? "PENDING" : "DELIVERED") : "CANCELED",
    attempts: attempt ? [attempt] : [],
    // The pauses are 1, 4, 16, 64… seconds.
    pause_seconds: attempt?.error ? Math.min(4 ** failures, LONGEST_PAUSE_SECONDS) : null,
  }));
  return orm
    .update(deliveries)
    .set({
      status: sql`outcome.status`,
      nextAttemptAt: sql`now() + make_interval(secs => outcome.pause_seconds)`,
      failures: sql`${deliveries.failures} + (outcome.status = 'PENDING')::integer`,
      // The newest attempt comes first, and the oldest is dropped.
      attempts: sql`(outcome.attempts || ${deliveries.attempts}) - ${ATTEMPTS_KEPT}::integer`,
    })
    .from(
      sql`jsonb_to_recordset(${JSON.stringify(rows)}) as outcome (id uuid, status text, attempts jsonb, pause_seconds integer)`,
    )
    .where(eq(deliveries.id, sql`outcome.id`));
}

/** A trigger writes `webhook.disabled` for the operator and the client. A customer who owns the client also gets an SMS. */
function switchOff(ctx: Context, { id, url }: Webhook, ownerId: string | null): Query[] {
  const update = orm
    .update(webhooks)
    .set({ status: "FAILED" })
    .where(and(eq(webhooks.id, id), eq(webhooks.url, url)));
  if (ownerId === null) return [update];
  const text = {
    de: `Ihr Webhook ${id} schlägt seit drei Tagen fehl und ist abgeschaltet. Beheben Sie den Fehler und schalten Sie ihn wieder ein.`,
    en: `Your webhook ${id} has failed for three days and is switched off. Mend it, and switch it on again.`,
  };
  return [update, queueMessage(actingFor(ctx, ownerId), { channel: "SMS", text })];
}
