import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../core/ledger/tables.ts";
import type { BankEntryKind, BankEntryStatus } from "../../generated/admin.ts";
import { instant, int64 } from "../../platform/columns.ts";

/** A pain.001 file, kept as it was first written. */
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

/** One row for each import or assignment. See take-turn.ts. */
export const clearingTurns = pgTable("clearing_turns", {
  number: integer().primaryKey(),
  takenAt: instant().notNull().defaultNow(),
});

/** A statement of the partner bank's that brought at least one new entry. */
export const bankStatements = pgTable("bank_statements", {
  id: uuid().primaryKey(),
  /** The bank's own `Id` for it. */
  name: text().notNull(),
  page: text(),
  periodStart: instant(),
  periodEnd: instant(),
  openingCents: int64(),
  closingCents: int64(),
});

/** One payment as the partner bank reported it: an entry, or one detail of a collective entry. */
export const bankEntries = pgTable(
  "bank_entries",
  {
    id: uuid().primaryKey(),
    sequence: int64().generatedAlwaysAsIdentity(),
    importedAt: instant().notNull().defaultNow(),
    statementId: uuid()
      .notNull()
      .references(() => bankStatements.id),
    /** The same for entries that look alike. See import/recognize.ts. */
    fingerprint: text().notNull(),

    /** The statement's account: an IBAN, or whatever else the bank calls it. */
    account: text().notNull(),
    kind: text().$type<BankEntryKind>().notNull(),
    /** Negative for a debit. */
    amountCents: int64().notNull(),
    /** Set for the sum of several payments that could not be split. */
    isCollective: boolean().notNull(),
    bookingDate: instant().notNull(),
    valutaDate: instant().notNull(),
    /** Of the other party. */
    name: text(),
    debtorIban: text(),
    creditorIban: text(),
    purpose: text(),
    bankReference: text(),
    e2eId: text("e2e_id"),
    mandateNumber: text(),
    returnReason: text(),

    status: text().$type<BankEntryStatus>().notNull(),
    accountId: uuid().references(() => accounts.id),
    /** Why it is unmatched, or why the operator dismissed it. */
    note: text(),
  },
  (entry) => [
    index("bank_entries_by_fingerprint").on(entry.fingerprint),
    index("bank_entries_by_date").on(entry.importedAt, entry.sequence),
    index("bank_entries_by_status").on(entry.status, entry.importedAt, entry.sequence),
    index("bank_entries_by_account").on(entry.accountId, entry.importedAt, entry.sequence),
    index("bank_entries_direct_debits").on(entry.amountCents).where(sql`${entry.kind} = 'DIRECT_DEBIT'`),
  ],
);

export type BankStatement = typeof bankStatements.$inferSelect;
export type BankEntry = typeof bankEntries.$inferSelect;

/** The columns that say what the bank reported, as opposed to what we made of it. */
export type EntryFacts = Omit<
  BankEntry,
  "sequence" | "importedAt" | "statementId" | "fingerprint" | "status" | "accountId" | "note"
>;
