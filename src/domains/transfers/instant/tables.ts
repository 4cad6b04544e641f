import { integer, pgTable, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../../core/ledger/tables.ts";

/** A row holds the limits that a customer has set for their instant transfers. Null means no limit. */
export const instantLimits = pgTable("instant_limits", {
  accountId: uuid()
    .primaryKey()
    .references(() => accounts.id),
  perTransferCents: integer(),
  perDayCents: integer(),
});
