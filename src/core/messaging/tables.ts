import { sql } from "drizzle-orm";
import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant, int64 } from "../../platform/columns.ts";
import { accounts } from "../ledger/tables.ts";

/** The outbox, and in a sandbox the inbox too. A row is written in the same batch as its cause. */
export const messages = pgTable(
  "messages",
  {
    id: int64().primaryKey().generatedAlwaysAsIdentity(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    channel: text().$type<"SMS" | "PUSH">().notNull(),
    body: text().notNull(),
    /** The one-time code in the body. Only a sandbox keeps it apart, for its inbox. */
    code: text(),
    createdAt: instant().notNull().defaultNow(),
    /** Past this the message is of no use, and is never sent. */
    expiresAt: instant(),
    attempts: integer().notNull().default(0),
    /** Null once it has been sent or given up. */
    nextAttemptAt: instant().defaultNow(),
    sentAt: instant(),
  },
  (message) => [
    index("messages_by_customer").on(message.customerId, message.createdAt),
    index("messages_unsent").on(message.nextAttemptAt).where(sql`${message.nextAttemptAt} is not null`),
  ],
);

export type Message = typeof messages.$inferSelect;
