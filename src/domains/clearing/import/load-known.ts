import { and, eq, inArray, isNotNull, isNull, or, type SQL } from "drizzle-orm";
import { accounts } from "../../../core/ledger/tables.ts";
import { fromReference } from "../../../core/sepa/text.ts";
import { anyOf } from "../../../platform/any-of.ts";
import type { Database } from "../../../platform/database.ts";
import { orm } from "../../../platform/query.ts";
import { type Payment, payments } from "../../transfers/payments/tables.ts";
import type { ReportedEntry } from "../camt/read-entry.ts";
import { type BankEntry, type BankStatement, bankEntries, bankStatements } from "../tables.ts";
import { fingerprintOf, type Sighting } from "./deduplicate.ts";

/** All that the database holds which bears on a file's entries. */
export interface Known {
  readonly sightings: readonly Sighting[];
  readonly headers: readonly BankStatement[];
  /** Customers' ids by their IBANs. */
  readonly customers: ReadonlyMap<string, string>;
  /** By customers' ids. */
  readonly availableCents: ReadonlyMap<string, number>;
  /** Oldest first, as are the direct debits. */
  readonly payments: readonly Payment[];
  readonly directDebits: readonly BankEntry[];
}

/** One round trip, and so one snapshot. */
export async function loadKnown(db: Database, entries: readonly ReportedEntry[]): Promise<Known> {
  const { fingerprint, e2eId, statementId } = bankEntries;
  const looksAlike = anyOf(fingerprint, entries.map(fingerprintOf));
  const theirStatements = orm.select({ statementId }).from(bankEntries).where(looksAlike);
  const ibans = entries.flatMap((entry) => [entry.account, entry.debtorIban, entry.creditorIban]);

  const [sightings, headers, named, candidates, directDebits] = await Promise.all([
    db.read(orm.select({ fingerprint, e2eId, statementId }).from(bankEntries).where(looksAlike)),
    db.read(orm.select().from(bankStatements).where(inArray(bankStatements.id, theirStatements))),
    db.read(orm.select().from(accounts).where(anyOf(accounts.iban, ibans))),
    db.read(orm.select().from(payments).where(mayBeReportedBy(entries)).orderBy(payments.sequence)),
    db.read(orm.select().from(bankEntries).where(mayBeReturnedBy(entries)).orderBy(bankEntries.sequence)),
  ]);
  const customers = new Map(named.map(({ id, iban }) => [iban, id]));
  const availableCents = new Map(named.map((account) => [account.id, account.balanceCents - account.reservedCents]));
  return { sightings, headers, customers, availableCents, payments: candidates, directDebits };
}

function mayBeReportedBy(entries: readonly ReportedEntry[]): SQL | undefined {
  const debits = entries.filter((entry) => entry.kind === "DEBIT");
  const returns = entries.filter((entry) => entry.kind === "RETURN");
  const unreferenced = returns.filter((entry) => entry.e2eId === null);
  const isSent = isNotNull(payments.fileId);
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
