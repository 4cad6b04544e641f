import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../platform/columns.ts";
import { accounts } from "../ledger/tables.ts";
import type { Action } from "./actions.ts";

/** A row is one action that needs an SMS code. It is kept after the code has been entered. */
export const confirmations = pgTable(
  "confirmations",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    /** Names the action that the code approves, such as `transfer/create`. */
    action: text().$type<Action>().notNull(),
    /** Identifies the transfer, card or device that the action is about. */
    subjectId: uuid().notNull(),
    /** Holds any other data that the action needs once it is approved. */
    payload: jsonb(),
    codeHash: text().notNull(),
    status: text().$type<"PENDING" | "USED" | "VOID">().notNull().default("PENDING"),
    /** Records when the right code was first entered. If the action then fails, the code can be entered again. */
    matchedAt: instant(),
    expiresAt: instant().notNull(),
  },
  (confirmation) => [
    index("confirmations_pending").on(confirmation.customerId).where(sql`${confirmation.status} = 'PENDING'`),
  ],
);

/** Counts a customer's wrong codes in a row. `check_code` locks this row while it compares a code. */
export const codeAttempts = pgTable("code_attempts", {
  customerId: uuid()
    .primaryKey()
    .references(() => accounts.id),
  wrongInARow: integer().notNull().default(0),
  blockedUntil: instant(),
});
