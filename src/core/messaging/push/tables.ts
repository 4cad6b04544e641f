import { index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { accounts } from "../../ledger/tables.ts";

/** A row is the Web Push endpoint of a paired browser. It is deleted with its device: see follow-device.sql. */
export const pushSubscriptions = pgTable(
  "push_subscriptions",
  {
    deviceId: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    endpoint: text().notNull(),
    /** These two hold the browser's public key and its authentication secret (RFC 8291), in base64url. */
    p256dh: text("p256dh").notNull(),
    auth: text().notNull(),
    /** A push service takes messages only from the VAPID key that the browser subscribed with. */
    vapidKeyId: text().notNull(),
    /** Holds our own host name, because a cron run has no request to take it from. */
    host: text().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (subscription) => [
    index("push_subscriptions_by_customer").on(subscription.customerId),
    index("push_subscriptions_by_endpoint").on(subscription.endpoint),
  ],
);

export type PushSubscription = typeof pushSubscriptions.$inferSelect;
