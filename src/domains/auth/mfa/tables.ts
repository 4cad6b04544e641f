import { boolean, index, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../../platform/columns.ts";
import { customers } from "../../customers/tables.ts";
import { clients } from "../tables.ts";

export type ChallengeAnswer = "VERIFIED" | "DENIED";

/** A "Confirm login" question to the user's paired devices. */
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
    /** The grant or browser login that asked. Nothing else can redeem the answer. */
    askerId: uuid().notNull(),
    status: text().$type<"PENDING" | ChallengeAnswer>().notNull().default("PENDING"),
    /** The device that answered. Null when a sandbox did. */
    deviceId: uuid(),
    isRedeemed: boolean().notNull().default(false),
    expiresAt: instant().notNull(),
  },
  (challenge) => [index("challenges_by_customer").on(challenge.customerId, challenge.expiresAt)],
);

/** A sandbox's standing answer to a customer's challenges. Production never reads it. */
export const automaticAnswers = pgTable("automatic_answers", {
  customerId: uuid()
    .primaryKey()
    .references(() => customers.id),
  answer: text().$type<ChallengeAnswer>().notNull(),
});

export type Challenge = typeof challenges.$inferSelect;
