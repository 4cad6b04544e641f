import { and, eq, getTableColumns, type SQL, sql } from "drizzle-orm";
import { type Event, events } from "../../core/events/tables.ts";
import type { QueryWebhookDeliveriesArgs, WebhookStatus } from "../../generated/admin.ts";
import { asUuid } from "../../platform/columns.ts";
import { followUp } from "../../platform/follow-ups.ts";
import { type Page, type PagedList, readPage } from "../../platform/paging.ts";
import { notFound, Problem } from "../../platform/problem.ts";
import { mustExist, onlyRow, orm } from "../../platform/query.ts";
import { isOwnWebhook, mayGetEvent, noWebhook, type OwnerContext } from "./owner.ts";
import { type Delivery, deliveries, webhooks } from "./tables.ts";

export interface DeliveryView extends Delivery {
  readonly event: Event;
  readonly webhookStatus: WebhookStatus;
}

/** These changes make a delivery due now, with its full time for retries. Its earlier attempts stay listed. */
export const AS_NEW = { status: "PENDING", nextAttemptAt: sql`now()`, startedAt: sql`now()`, failures: 0 } as const;

const list: PagedList<DeliveryView> = {
  name: "webhook-deliveries",
  at: deliveries.createdAt,
  sequence: deliveries.sequence,
  positionOf: (delivery) => ({ at: delivery.createdAt, sequence: delivery.sequence }),
};

/** A client's owner sees a delivery only while the client may see its event. */
const selectDeliveries = (ctx: OwnerContext, where: SQL | undefined) =>
  orm
    .select({ ...getTableColumns(deliveries), event: events, webhookStatus: webhooks.status })
    .from(deliveries)
    .innerJoin(webhooks, eq(webhooks.id, deliveries.webhookId))
    .innerJoin(events, eq(events.id, deliveries.eventId))
    .where(and(isOwnWebhook(ctx), ctx.customerId === undefined ? undefined : mayGetEvent, where));

export function listDeliveries(ctx: OwnerContext, args: QueryWebhookDeliveriesArgs): Promise<Page<DeliveryView>> {
  const wanted = and(
    eq(deliveries.webhookId, asUuid(args.webhookId)),
    args.status == null ? undefined : eq(deliveries.status, args.status),
  );
  return readPage(list, args, async ({ where, orderBy, limit }) => {
    const [, found] = await ctx.db.readAll([
      mustExist(orm.select().from(webhooks).where(isOwnWebhook(ctx, args.webhookId)), () => noWebhook("webhookId")),
      selectDeliveries(ctx, and(wanted, where))
        .orderBy(...orderBy)
        .limit(limit),
    ]);
    return found;
  });
}

export async function resendDelivery(ctx: OwnerContext, id: string): Promise<DeliveryView> {
  const thisOne = eq(deliveries.id, asUuid(id));
  const [delivery] = await ctx.db.read(selectDeliveries(ctx, and(thisOne, mayGetEvent)));
  if (!delivery) throw noDelivery();
  if (delivery.webhookStatus !== "ENABLED") throw switchedOff();

  const changes = [orm.update(deliveries).set(AS_NEW).where(thisOne), followUp("webhook", delivery.webhookId)];
  const [resent] = await ctx.db.commitAndRead(changes, selectDeliveries(ctx, thisOne));
  if (!resent) throw noDelivery();
  return resent;
}

/** Queues a `webhook.test` event for this webhook alone. */
export async function sendTestEvent(ctx: OwnerContext, webhookId: string): Promise<DeliveryView> {
  const [webhook] = await ctx.db.read(orm.select().from(webhooks).where(isOwnWebhook(ctx, webhookId)));
  if (!webhook) throw noWebhook("webhookId");

  const event = {
    id: crypto.randomUUID(),
    type: "webhook.test",
    subjectId: webhook.id,
    clientId: webhook.clientId,
  } as const;
  const itsDelivery = eq(deliveries.eventId, event.id);
  const changes = [
    orm.insert(events).values(event),
    mustExist(orm.select().from(deliveries).where(itsDelivery), switchedOff),
  ];
  return onlyRow(await ctx.db.commitAndRead(changes, selectDeliveries(ctx, itsDelivery)));
}

function noDelivery(): Problem {
  return notFound("webhook delivery", "id");
}

function switchedOff(): Problem {
  return new Problem("webhook/switched-off", "The webhook is switched off. Switch it on with updateWebhook first.");
}
