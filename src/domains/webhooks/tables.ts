import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { events } from "../../core/events/tables.ts";
import type { EventType } from "../../core/events/types.ts";
import type { WebhookAttemptError, WebhookDeliveryStatus, WebhookStatus } from "../../generated/admin.ts";
import { instant, int64 } from "../../platform/columns.ts";
import { clients } from "../auth/tables.ts";

export const webhooks = pgTable(
  "webhooks",
  {
    id: uuid().primaryKey(),
    /** This is null for the operator's own webhooks. */
    clientId: text().references(() => clients.id, { onDelete: "cascade" }),
    url: text().notNull(),
    /** Null stands for every type that its owner may see, including those of later releases. */
    types: text().array().$type<EventType[]>(),
    status: text().$type<WebhookStatus>().notNull().default("ENABLED"),
    /** The secrets are sealed, so that a copy of the database cannot sign a delivery. */
    sealedSecret: text().notNull(),
    sealedPreviousSecret: text(),
    previousSecretExpiresAt: instant(),
    /** This names the key that sealed `sealedSecret`. */
    keyId: text().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (webhook) => [index("webhooks_by_client").on(webhook.clientId)],
);

export interface Attempt {
  readonly at: string;
  readonly durationMs: number;
  readonly responseStatus?: number;
  readonly error?: WebhookAttemptError;
}

/** A delivery is one event on its way to one webhook. It is written with the event, and deleted with it. */
export const deliveries = pgTable(
  "webhook_deliveries",
  {
    id: uuid().primaryKey().defaultRandom(),
    sequence: int64().generatedAlwaysAsIdentity(),
    /** This has no foreign key, because every booking would then lock the same row of `webhooks`. */
    webhookId: uuid().notNull(),
    eventId: uuid()
      .notNull()
      .references(() => events.id, { onDelete: "cascade" }),
    status: text().$type<WebhookDeliveryStatus>().notNull().default("PENDING"),
    /** This is set exactly while the delivery is pending. */
    nextAttemptAt: instant().defaultNow(),
    /** These two start again when the delivery is resent, or its webhook is switched on or given a new URL. */
    startedAt: instant().notNull().defaultNow(),
    failures: integer().notNull().default(0),
    attempts: jsonb().$type<Attempt[]>().notNull().default([]),
    createdAt: instant().notNull().defaultNow(),
  },
  (delivery) => [
    index("webhook_deliveries_by_date").on(delivery.webhookId, delivery.createdAt, delivery.sequence),
    index("webhook_deliveries_by_event").on(delivery.eventId),
    index("webhook_deliveries_due")
      .on(delivery.webhookId, delivery.nextAttemptAt, delivery.sequence)
      .where(sql`${delivery.nextAttemptAt} is not null`),
  ],
);

export type Webhook = typeof webhooks.$inferSelect;
export type Delivery = typeof deliveries.$inferSelect;
