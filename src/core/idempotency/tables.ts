import { integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../platform/columns.ts";

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    customerId: uuid().notNull(),
    key: text().notNull(),
    /** Which order of its request this was, since one request can create several. */
    place: integer().notNull(),
    inputHash: text().notNull(),
    confirmationId: uuid().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (row) => [primaryKey({ name: "idempotency_keys_unique", columns: [row.customerId, row.key, row.place] })],
);
