import { sql } from "drizzle-orm";
import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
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
    index("messages_unsent").on(message.nextAttemptAt).where(sql`${message.nextAttemptAt} is not null`),
  ],
);

export type Message = typeof messages.$inferSelect;
