import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { accounts } from "../../ledger/tables.ts";

/** Where a paired browser takes Web Push messages. It goes when its device goes: see follow-device.sql. */
export const pushSubscriptions = pgTable(
  "push_subscriptions",
  {
    deviceId: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    endpoint: text().notNull(),
    /** The browser's public key and its authentication secret (RFC 8291), in base64url. */
    p256dh: text("p256dh").notNull(),
    auth: text().notNull(),
    /** A push service takes messages only from the VAPID key that the browser subscribed with. */
    vapidKeyId: text().notNull(),
    /** Our own host name, which a cron run has no other way to know. */
    host: text().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (subscription) => [
    index("push_subscriptions_by_customer").on(subscription.customerId),
    index("push_subscriptions_by_endpoint").on(subscription.endpoint),
  ],
);

export type PushSubscription = typeof pushSubscriptions.$inferSelect;
