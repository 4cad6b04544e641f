import { sql } from "drizzle-orm";
import { boolean, index, integer, pgTable, text, uuid } from "drizzle-orm/pg-core";
import { accounts } from "../../core/ledger/tables.ts";
import type { BankEntryKind, BankEntryStatus } from "../../generated/admin.ts";
import { instant, int64 } from "../../platform/columns.ts";

/** Each import, assignment or dismissal adds a row, whose number is the version of the lock in optimistic-lock.ts. */
export const clearingTurns = pgTable("clearing_turns", {
  number: integer().primaryKey(),
  takenAt: instant().notNull().defaultNow(),
});

/** Each row is a bank statement that contained at least one new entry. */
export const bankStatements = pgTable("bank_statements", {
  id: uuid().primaryKey(),
  /** This is the `Id` that the partner bank gave the statement. */
  name: text().notNull(),
  page: text(),
  periodStart: instant(),
  periodEnd: instant(),
  openingCents: int64(),
  closingCents: int64(),
});

/** Each row is one payment as the partner bank reported it: an entry, or one detail of a collective entry. */
export const bankEntries = pgTable(
  "bank_entries",
  {
    id: uuid().primaryKey(),
    sequence: int64().generatedAlwaysAsIdentity(),
    importedAt: instant().notNull().defaultNow(),
    statementId: uuid()
      .notNull()
      .references(() => bankStatements.id),
    /** Entries that look alike have the same fingerprint. See import/deduplicate.ts. */
    fingerprint: text().notNull(),

    /** This identifies the bank statement's account, by its IBAN or by another id of the bank's. */
    account: text().notNull(),
    kind: text().$type<BankEntryKind>().notNull(),
    /** The amount is negative for a debit. */
    amountCents: int64().notNull(),
    /** This is true if the entry is the sum of several payments and could not be split into them. */
    isCollective: boolean().notNull(),
    bookingDate: instant().notNull(),
    valutaDate: instant().notNull(),
    /** This is the other party's name. */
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
    /** The note says why the entry is unmatched, or why the operator dismissed it. */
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

/** These columns hold what the bank reported. The omitted ones hold what the import added. */
export type EntryFacts = Omit<
  BankEntry,
  "sequence" | "importedAt" | "statementId" | "fingerprint" | "status" | "accountId" | "note"
>;
