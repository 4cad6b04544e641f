import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../platform/columns.ts";
import { accounts } from "../ledger/tables.ts";
import type { Action } from "./actions.ts";

/** One action that waits for its SMS code, or has had it. */
export const confirmations = pgTable(
  "confirmations",
  {
    id: uuid().primaryKey(),
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    /** What the code approves, such as `transfer/create`. */
    action: text().$type<Action>().notNull(),
    /** The transfer, card or device that the action is about. */
    subjectId: uuid().notNull(),
    /** Whatever else the action needs once it is approved. */
    payload: jsonb(),
    codeHash: text().notNull(),
    status: text().$type<"PENDING" | "USED" | "VOID">().notNull().default("PENDING"),
    /** When the right code first came. The action may still have failed, and the code may then come again. */
    matchedAt: instant(),
    expiresAt: instant().notNull(),
  },
  (confirmation) => [
    index("confirmations_pending").on(confirmation.customerId).where(sql`${confirmation.status} = 'PENDING'`),
  ],
);

/** A customer's run of wrong codes. The row is also the lock under which their codes are compared. */
export const codeAttempts = pgTable("code_attempts", {
  customerId: uuid()
    .primaryKey()
    .references(() => accounts.id),
  wrongInARow: integer().notNull().default(0),
  blockedUntil: instant(),
});
