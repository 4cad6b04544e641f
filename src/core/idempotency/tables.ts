import { integer, pgTable, primaryKey, text, uuid } from "drizzle-orm/pg-core";
import { instant } from "../../platform/columns.ts";

export const idempotencyKeys = pgTable(
  "idempotency_keys",
  {
    customerId: uuid().notNull(),
    key: text().notNull(),
    /** This is the order's position in its request, because one request can create several orders. */
    place: integer().notNull(),
    inputHash: text().notNull(),
    confirmationId: uuid().notNull(),
    createdAt: instant().notNull().defaultNow(),
  },
  (row) => [primaryKey({ name: "idempotency_keys_unique", columns: [row.customerId, row.key, row.place] })],
);
