import { index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { instant, int64 } from "../../../platform/columns.ts";

/** Each row is a pain.001 file. Its XML is stored, so that every download is the same. */
export const paymentFiles = pgTable(
  "payment_files",
  {
    id: uuid().primaryKey(),
    sequence: int64().generatedAlwaysAsIdentity(),
    createdAt: instant().notNull(),
    paymentCount: integer().notNull(),
    totalCents: int64().notNull(),
    xml: text().notNull(),
  },
  (file) => [index("payment_files_by_date").on(file.createdAt, file.sequence)],
);
