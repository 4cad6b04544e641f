import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { instant, int64 } from "../../platform/columns.ts";
import { accounts } from "../ledger/tables.ts";

/** This table is the outbox, and in a sandbox also the inbox. A row is written in the same batch as its cause. */
export const messages = pgTable(
  "messages",
  {
    id: int64().primaryKey().generatedAlwaysAsIdentity(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    channel: text().$type<"SMS" | "PUSH">().notNull(),
    body: text().notNull(),
    /** The bank's name is a setting that SQL cannot see, so `finalBody` adds it. Release 0.1.0 stores whole texts. */
    needsBankName: boolean().notNull().default(false),
    /** An alert must reach the customer. It becomes an SMS if no push does. */
    isAlert: boolean().notNull().default(false),
    /** The message counts against this budget's hourly limit. */
    budget: text(),
    /** An SMS goes to this number. If it is null, it goes to the customer's number at the time of sending. */
    mobileNumber: text(),
    /** A customer gets one message with this key. */
    onceKey: text(),
    /** Repeats the body's one-time code for the sandbox's inbox. It is null in production. */
    code: text(),
    createdAt: instant().notNull().defaultNow(),
    /** The message is never sent after this time. */
    expiresAt: instant(),
    attempts: integer().notNull().default(0),
    /** This is null once the message has been sent or given up. */
    nextAttemptAt: instant().defaultNow(),
    sentAt: instant(),
  },
  (message) => [
    index("messages_by_customer").on(message.customerId, message.createdAt),
    index("messages_by_age").on(message.createdAt),
    uniqueIndex("messages_once").on(message.customerId, message.onceKey).where(sql`${message.onceKey} is not null`),
    index("messages_unsent").on(message.nextAttemptAt).where(sql`${message.nextAttemptAt} is not null`),
  ],
);

export type Message = typeof messages.$inferSelect;
