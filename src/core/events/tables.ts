import { sql } from "drizzle-orm";
import { index, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant, int64 } from "../../platform/columns.ts";
import type { EventType } from "./types.ts";

/** An event is written in the transaction of its cause, mostly by a trigger in a domain's events.sql. */
export const events = pgTable(
  "events",
  {
    /** The id is random, so that a restored database never gives one out a second time. */
    id: uuid().primaryKey().defaultRandom(),
    sequence: int64().generatedAlwaysAsIdentity(),
    createdAt: instant().notNull().default(sql`clock_timestamp()`),
    type: text().$type<EventType>().notNull(),
    customerId: uuid(),
    subjectId: text().notNull(),
    /** This holds further ids and statuses. It never holds a name, IBAN, amount, code or token. */
    data: jsonb().$type<Readonly<Record<string, string>>>().notNull().default({}),
    /** This client gets the event whether or not it has a grant. */
    clientId: text(),
    /** The event's place in the list. `list_new_events` sets it after the commit. */
    listedAt: instant(),
  },
  (event) => [
    index("events_listed").on(event.listedAt, event.sequence).where(sql`${event.listedAt} is not null`),
    index("events_unlisted").on(event.sequence).where(sql`${event.listedAt} is null`),
  ],
);

export type Event = typeof events.$inferSelect;
