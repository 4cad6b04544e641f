import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import type { PaymentFileStatus, PaymentStatus } from "../../../generated/admin.ts";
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
    isInstant: boolean().notNull().default(false),
    lackingAddressCount: integer().notNull().default(0),
    /** The default is for the files of release 0.1.0, which the bank may have. */
    status: text().$type<PaymentFileStatus>().notNull().default("SENT"),
    /** This names the program that made the file and will send it. */
    sender: text(),
    /** This is the sender's id for its latest attempt to upload the file. */
    attempt: text(),
    attemptedAt: instant(),
    sentAt: instant(),
    withdrawnAt: instant(),
    /** These payments left the file when it was withdrawn. */
    withdrawnPaymentIds: uuid().array(),
  },
  (file) => [
    index("payment_files_by_date").on(file.createdAt, file.sequence),
    index("payment_files_by_status").on(file.status, file.createdAt, file.sequence),
  ],
);

/** Each row is something that a status report said, and that could not be applied without a guess. */
export const heldStatuses = pgTable(
  "held_statuses",
  {
    /** The id derives from what was said, so that a repeated report adds no row. */
    id: uuid().primaryKey(),
    createdAt: instant().notNull().defaultNow(),
    description: text().notNull(),
    fileId: uuid(),
    paymentIds: uuid().array().notNull(),
    /** The row closes by itself once each of its payments has one of these states. It never does if there are none. */
    closesOn: text().$type<PaymentStatus>().array().notNull(),
    closedAt: instant(),
    note: text(),
  },
  (held) => [index("held_statuses_open").on(held.createdAt).where(sql`${held.closedAt} is null`)],
);

export type PaymentFileRow = typeof paymentFiles.$inferSelect;
export type HeldStatus = typeof heldStatuses.$inferSelect;
