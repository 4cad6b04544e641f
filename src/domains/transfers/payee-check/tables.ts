import { integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../../core/ledger/tables.ts";
import { instant } from "../../../platform/columns.ts";

/** Counts a customer's checks of our own customers, in the hour that began with the first of them. */
export const payeeCheckCounts = pgTable("payee_check_counts", {
  customerId: uuid()
    .primaryKey()
    .references(() => accounts.id),
  checks: integer().notNull(),
  endsAt: instant().notNull(),
});

/** A row is another bank's BIC. The operator maintains the table. */
export const bankBics = pgTable("bank_bics", {
  /** This is the country and the national bank code, such as `DE37040044`. */
  bankCode: text().primaryKey(),
  bic: text().notNull(),
});
