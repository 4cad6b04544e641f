import { and, eq, inArray, type SQL, sql } from "drizzle-orm";
import { events } from "../../core/events/tables.ts";
import { asUuid } from "../../platform/columns.ts";
import type { Context } from "../../platform/context.ts";
import { notFound, type Problem } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { editableBy } from "../auth/clients/find-clients.ts";
import { clients } from "../auth/tables.ts";
import { webhooks } from "./tables.ts";

/** A user's context reaches the webhooks of the clients that they own, except trusted ones. The operator's reaches all. */
export type OwnerContext = Context & { readonly customerId?: string };

/** Limits a query on `clients` to those that the caller may manage. */
function isOwnClient({ customerId }: OwnerContext): SQL | undefined {
  return customerId === undefined ? undefined : editableBy(customerId);
}

/** Limits a query on `webhooks` to those that the caller may manage, or to one of them. */
export function isOwnWebhook(ctx: OwnerContext, id?: string): SQL | undefined {
  const ownClient = isOwnClient(ctx);
  return and(
    ownClient && inArray(webhooks.clientId, orm.select({ id: clients.id }).from(clients).where(ownClient)),
    id === undefined ? undefined : eq(webhooks.id, asUuid(id)),
  );
}

/** In a query that joins `webhooks` and `events`, this tells whether the webhook may still get the event. */
export const mayGetEvent = sql<boolean>`(${webhooks.clientId} is null or client_may_see(${webhooks.clientId}, ${events}))`;

export function noWebhook(field: string = "id"): Problem {
  return notFound("webhook", field);
}
