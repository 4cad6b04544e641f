import { sql } from "drizzle-orm";
import { index, integer, jsonb, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../platform/columns.ts";
import { accounts } from "../ledger/tables.ts";
import type { Action } from "./actions.ts";

/** A row is one action that needs an SMS code or a device's signature. It is kept after it has been used. */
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
    /** Only this client can use the confirmation. It is null if a page or release 0.1.0 has opened it. */
    clientId: text(),
    /** The confirmation becomes void when this budget is blocked. */
    budget: text(),
    /** This is empty if no code was sent. */
    codeHash: text().notNull(),
    /** This device may approve the action, by signing a text that includes the summary. */
    deviceId: uuid(),
    summary: text(),
    wrongGuesses: integer().notNull().default(0),
    status: text().$type<"PENDING" | "USED" | "VOID">().notNull().default("PENDING"),
    /** Records when the right code was first entered. If the action then fails, the code can be entered again. */
    matchedAt: instant(),
    expiresAt: instant().notNull(),
  },
  (confirmation) => [
    index("confirmations_pending").on(confirmation.customerId).where(sql`${confirmation.status} = 'PENDING'`),
  ],
);

/** Counts the wrong codes in a row for one budget. `check_confirmation` locks this row while it compares a code. */
export const codeBudgets = pgTable(
  "code_budgets",
  {
    customerId: uuid()
      .notNull()
      .references(() => accounts.id),
    name: text().notNull(),
    wrongInARow: integer().notNull().default(0),
    blockedUntil: instant(),
  },
  (budget) => [primaryKey({ columns: [budget.customerId, budget.name] })],
);

/** Only release 0.1.0 uses this table, through its routine `check_code`. The next release can drop both. */
export const codeAttempts = pgTable("code_attempts", {
  customerId: uuid()
    .primaryKey()
    .references(() => accounts.id),
  wrongInARow: integer().notNull().default(0),
  blockedUntil: instant(),
});
