import { and, asc, eq, exists, isNotNull, isNull, ne, or, type SQL, sql } from "drizzle-orm";
import { audit } from "../../core/audit/trail.ts";
import { EVENT_TYPES, type EventType, TYPES_FOR_CLIENTS } from "../../core/events/types.ts";
import type {
  AuditEventType,
  MutationCreateWebhookArgs,
  MutationUpdateWebhookArgs,
  NewWebhook,
} from "../../generated/admin.ts";
import { followUp } from "../../platform/follow-ups.ts";
import { limits } from "../../platform/limits.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { fromNow, mustExist, onlyRow, orm, type Query } from "../../platform/query.ts";
import { lockEditableClient, refuseWhileLocked } from "../auth/clients/find-clients.ts";
import { AS_NEW } from "./deliveries.ts";
import { isOwnWebhook, noWebhook, type OwnerContext } from "./owner.ts";
import { newSecret, reseal, sealSecret } from "./secrets.ts";
import { deliveries, type Webhook, webhooks } from "./tables.ts";
import { checkWebhookUrl } from "./url-rule.ts";

/** Lists one client's webhooks, or without a client the operator's own. */
export function listWebhooks(ctx: OwnerContext, clientId: string | null | undefined): Promise<Webhook[]> {
  const wanted = and(isOwnWebhook(ctx), belongsTo(clientId));
  return ctx.db.read(orm.select().from(webhooks).where(wanted).orderBy(asc(webhooks.createdAt), asc(webhooks.id)));
}

export async function createWebhook(ctx: OwnerContext, input: MutationCreateWebhookArgs): Promise<NewWebhook> {
  const clientId = input.clientId ?? null;
  const secret = newSecret();
  const webhook = {
    id: crypto.randomUUID(),
    clientId,
    url: checkWebhookUrl(input.url, ctx.config.isLocalSandbox),
    types: checkTypes(input.types, clientId),
    ...(await sealSecret(ctx.keys, secret)),
  };
  await ctx.db.commit([
    ...(clientId === null ? [] : lockEditableClient(ctx, clientId, "clientId")),
    ...refuseWhileLocked(ctx),
    // The lock keeps parallel requests from all taking the last place.
    orm.execute(sql`select pg_advisory_xact_lock(hashtextextended(${`webhooks of ${clientId ?? ""}`}, 0))`),
    mustExist(
      sql`select from ${webhooks} where ${belongsTo(clientId)} having count(*) < ${limits.webhooksPerOwner}`,
      tooManyWebhooks,
    ),
    orm.insert(webhooks).values(webhook),
    auditWebhook(ctx, "WEBHOOK_CREATED", webhook),
  ]);
  return { id: webhook.id, secret };
}

export async function updateWebhook(ctx: OwnerContext, input: MutationUpdateWebhookArgs): Promise<Webhook> {
  const webhook = await requireWebhook(ctx, input.id);
  const { id } = webhook;
  const changes = {
    url: input.url == null ? undefined : checkWebhookUrl(input.url, ctx.config.isLocalSandbox),
    types: input.types === undefined ? undefined : checkTypes(input.types, webhook.clientId),
    status: input.enabled == null ? undefined : input.enabled ? ("ENABLED" as const) : ("DISABLED" as const),
  };
  // Deliveries that have waited get another three days, at once, when there is new hope for them.
  const isMended = or(
    input.enabled ? ne(webhooks.status, "ENABLED") : undefined,
    changes.url === undefined ? sql`false` : ne(webhooks.url, changes.url),
  );
  const hasNewHope = exists(
    orm
      .select()
      .from(webhooks)
      .where(and(eq(webhooks.id, id), isMended)),
  );

  const [, , updated] = await ctx.db.commit([
    lockWebhook(id),
    orm
      .update(deliveries)
      .set(AS_NEW)
      .where(and(eq(deliveries.webhookId, id), isNotNull(deliveries.nextAttemptAt), hasNewHope)),
    orm
      .update(webhooks)
      .set({ id, ...changes })
      .where(eq(webhooks.id, id))
      .returning(),
    followUp("webhook", id),
    // A locked account can still switch a webhook off.
    ...(input.enabled === false && input.url == null && input.types === undefined ? [] : refuseWhileLocked(ctx)),
    auditWebhook(ctx, "WEBHOOK_UPDATED", { ...webhook, url: changes.url ?? webhook.url }),
  ]);
  return onlyRow(updated);
}

export async function deleteWebhook(ctx: OwnerContext, id: string): Promise<Webhook> {
  const webhook = await requireWebhook(ctx, id);
  await ctx.db.commit([
    lockWebhook(webhook.id),
    orm.delete(webhooks).where(eq(webhooks.id, webhook.id)),
    orm.delete(deliveries).where(eq(deliveries.webhookId, webhook.id)),
    auditWebhook(ctx, "WEBHOOK_DELETED", webhook),
  ]);
  return webhook;
}

/** Replaces the secret. During the overlap each delivery is signed with both, so the receiver can change at leisure. */
export async function rotateSecret(ctx: OwnerContext, id: string, overlapHours: number): Promise<NewWebhook> {
  const webhook = await requireWebhook(ctx, id);
  const secret = newSecret();
  // Cron takes both secrets to be under the key that `keyId` names. A parallel rotation has used that key already.
  const previous = sql`case when ${eq(webhooks.sealedSecret, webhook.sealedSecret)}
    then ${await reseal(ctx.keys, webhook.sealedSecret)} else ${webhooks.sealedSecret} end`;
  const secrets = {
    ...(await sealSecret(ctx.keys, secret)),
    sealedPreviousSecret: overlapHours > 0 ? previous : null,
    previousSecretExpiresAt: overlapHours > 0 ? fromNow(overlapHours * 60 * 60) : null,
  };
  await ctx.db.commit([
    lockWebhook(webhook.id),
    orm.update(webhooks).set(secrets).where(eq(webhooks.id, webhook.id)),
    ...refuseWhileLocked(ctx),
    auditWebhook(ctx, "WEBHOOK_SECRET_ROTATED", webhook),
  ]);
  return { id: webhook.id, secret };
}

async function requireWebhook(ctx: OwnerContext, id: string): Promise<Webhook> {
  const [webhook] = await ctx.db.read(orm.select().from(webhooks).where(isOwnWebhook(ctx, id)));
  if (!webhook) throw noWebhook();
  return webhook;
}

function lockWebhook(id: string): Query {
  return mustExist(orm.select().from(webhooks).where(eq(webhooks.id, id)).for("update"), () => noWebhook());
}

function belongsTo(clientId: string | null | undefined): SQL {
  return clientId == null ? isNull(webhooks.clientId) : eq(webhooks.clientId, clientId);
}

function checkTypes(types: readonly string[] | null | undefined, clientId: string | null): EventType[] | null {
  if (types == null) return null;
  const allowed: readonly string[] = clientId === null ? EVENT_TYPES : TYPES_FOR_CLIENTS;
  const unknown = types.findIndex((type) => !allowed.includes(type));
  if (unknown >= 0) throw invalid(`types[${unknown}]`, `must be one of: ${allowed.toSorted().join(", ")}.`);
  return [...new Set(types)] as EventType[];
}

/** The trail names only the host, because the rest of a URL can hold a secret. */
function auditWebhook(
  ctx: OwnerContext,
  type: AuditEventType,
  { id, clientId, url }: Pick<Webhook, "id" | "clientId" | "url">,
): Query {
  return audit(ctx, type, { clientId, subjectId: id, detail: new URL(url).host });
}

function tooManyWebhooks(): Problem {
  return new Problem(
    "webhook/too-many",
    `The limit of ${limits.webhooksPerOwner} webhooks is reached. Delete one first.`,
  );
}
