import { and, eq, inArray, isNull, or, type SQL } from "drizzle-orm";
import { accounts } from "../../../core/ledger/tables.ts";
import { fromReference } from "../../../core/sepa/text.ts";
import { anyOf } from "../../../platform/any-of.ts";
import type { Database } from "../../../platform/database.ts";
import { onlyRow, orm } from "../../../platform/query.ts";
import { isSent, type Payment, payments } from "../../transfers/payments/tables.ts";
import type { ReportedEntry } from "../camt/read-entry.ts";
import { selectNextVersion } from "../optimistic-lock.ts";
import { type BankEntry, type BankStatement, bankEntries, bankStatements } from "../tables.ts";
import { fingerprintOf, type ImportedEntry } from "./deduplicate.ts";

/** Holds the stored data that is needed to deduplicate and match a file's entries. */
export interface Known {
  /** A commit that relies on this data must claim this version of the optimistic lock. */
  readonly nextVersion: number;
  readonly importedEntries: readonly ImportedEntry[];
  readonly headers: readonly BankStatement[];
  /** Maps each IBAN to its customer's id. */
  readonly customers: ReadonlyMap<string, string>;
  /** Maps each customer's id to their available balance. */
  readonly availableCents: ReadonlyMap<string, number>;
  /** The payments and the direct debits are sorted oldest first. */
  readonly payments: readonly Payment[];
  readonly directDebits: readonly BankEntry[];
}

/** Reads the stored data for the entries in one round trip, and so from one snapshot. */
export async function loadKnown(db: Database, entries: readonly ReportedEntry[]): Promise<Known> {
  const { fingerprint, e2eId, statementId } = bankEntries;
  const looksAlike = anyOf(fingerprint, entries.map(fingerprintOf));
  const theirStatements = orm.select({ statementId }).from(bankEntries).where(looksAlike);
  const ibans = entries.flatMap((entry) => [entry.account, entry.debtorIban, entry.creditorIban]);

  const [lock, importedEntries, headers, named, candidates, directDebits] = await db.readAll([
    selectNextVersion(),
    orm.select({ fingerprint, e2eId, statementId }).from(bankEntries).where(looksAlike),
    orm.select().from(bankStatements).where(inArray(bankStatements.id, theirStatements)),
    orm.select().from(accounts).where(anyOf(accounts.iban, ibans)),
    orm.select().from(payments).where(mayBeReportedBy(entries)).orderBy(payments.sequence),
    orm.select().from(bankEntries).where(mayBeReturnedBy(entries)).orderBy(bankEntries.sequence),
  ]);
  const nextVersion = onlyRow(lock).version;
  const customers = new Map(named.map(({ id, iban }) => [iban, id]));
  const availableCents = new Map(named.map((account) => [account.id, account.balanceCents - account.reservedCents]));
  return { nextVersion, importedEntries, headers, customers, availableCents, payments: candidates, directDebits };
}

function mayBeReportedBy(entries: readonly ReportedEntry[]): SQL | undefined {
  const debits = entries.filter((entry) => entry.kind === "DEBIT");
  const returns = entries.filter((entry) => entry.kind === "RETURN");
  const unreferenced = returns.filter((entry) => entry.e2eId === null);
  const hasAmountOf = (some: readonly ReportedEntry[]): SQL =>
    anyOf(
      payments.amountCents,
      some.flatMap((entry) => (entry.isCollective ? [] : Math.abs(entry.amountCents))),
    );

  return or(
    anyOf(
      payments.id,
      entries.flatMap((entry) => [entry.instructionId, entry.e2eId].map(fromReference)),
    ),
    anyOf(
      payments.sentE2eId,
      [...debits, ...returns].map((entry) => entry.e2eId),
    ),
    anyOf(
      payments.batchId,
      debits.map((entry) => entry.batchId),
    ),
    anyOf(
      payments.fileId,
      debits.map((entry) => fromReference(entry.batchId)),
    ),
    and(hasAmountOf(debits), eq(payments.status, "PENDING")),
    and(hasAmountOf(debits), isSent, isNull(payments.debitEntryId)),
    and(
      hasAmountOf(unreferenced),
      isSent,
      anyOf(
        payments.iban,
        unreferenced.flatMap((entry) => [entry.debtorIban, entry.creditorIban]),
      ),
    ),
  );
}

function mayBeReturnedBy(entries: readonly ReportedEntry[]): SQL | undefined {
  const returns = entries.filter((entry) => entry.kind === "RETURN");
  const sharesAReference = or(
    anyOf(
      bankEntries.mandateNumber,
      returns.map((entry) => entry.mandateNumber),
    ),
    anyOf(
      bankEntries.e2eId,
      returns.map((entry) => entry.e2eId),
    ),
    anyOf(
      bankEntries.creditorIban,
      returns.flatMap((entry) => [entry.debtorIban, entry.creditorIban]),
    ),
  );
  return or(
    eq(bankEntries.status, "RETURN_DUE"),
    and(
      eq(bankEntries.kind, "DIRECT_DEBIT"),
      eq(bankEntries.status, "BOOKED"),
      anyOf(
        bankEntries.amountCents,
        returns.map((entry) => -entry.amountCents),
      ),
      sharesAReference,
    ),
  );
}
