import { boolean, index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";
import { clients } from "../tables.ts";

export type ChallengeAnswer = "VERIFIED" | "DENIED";

/** A challenge is a request to confirm a login, on a paired device or in the console. */
export const challenges = pgTable(
  "challenges",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => customers.id),
    clientId: text()
      .notNull()
      .references(() => clients.id, { onDelete: "cascade" }),
    /** Identifies the grant or login that created the challenge. No other can redeem it. */
    askerId: uuid().notNull(),
    status: text().$type<"PENDING" | ChallengeAnswer>().notNull().default("PENDING"),
    /** Identifies the device that answered. It is null if no device had a part in the answer. */
    deviceId: uuid(),
    /** The user has been told where to answer it, by a message that falls back to SMS. */
    hasAlert: boolean().notNull().default(false),
    isRedeemed: boolean().notNull().default(false),
    expiresAt: instant().notNull(),
  },
  (challenge) => [index("challenges_by_customer").on(challenge.customerId, challenge.expiresAt)],
);

/** Holds the answer that a sandbox gives to each of a customer's challenges. Production never reads it. */
export const automaticAnswers = pgTable("automatic_answers", {
  customerId: uuid()
    .primaryKey()
    .references(() => customers.id),
  answer: text().$type<ChallengeAnswer>().notNull(),
});

export type Challenge = typeof challenges.$inferSelect;
