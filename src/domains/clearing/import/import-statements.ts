import { count, eq } from "drizzle-orm";
import { declareBankName } from "../../../core/ledger/bank-name.ts";
import type { Context } from "../../../platform/context.ts";
import { insertRows, onlyRow, orm } from "../../../platform/query.ts";
import { applyOutcomes, type Decision, stateAfter } from "../apply-outcomes.ts";
import type { BankStatementFile } from "../camt/read-statements.ts";
import { claimVersion, conflictRefusals, retryOnConflict } from "../optimistic-lock.ts";
import { bankEntries, bankStatements } from "../tables.ts";
import { findCoveredDebits } from "./covered-debits.ts";
import { findNewEntries, type NewEntry } from "./deduplicate.ts";
import { loadKnown } from "./load-known.ts";
import { matchEntries } from "./match.ts";

export interface ImportReport {
  readonly booked: number;
  readonly matched: number;
  readonly alreadyKnown: number;
  readonly unmatched: number;
  readonly skipped: number;
  /** This counts the uncovered direct debits, from any file, whose return the bank has not reported yet. */
  readonly returnsDue: number;
}

/** Books all of a file's new entries or none. It takes one round trip to read and one to commit. */
export function importBankStatements(ctx: Context, { statements, skipped }: BankStatementFile): Promise<ImportReport> {
  const { db } = ctx;
  const reported = statements.flatMap((statement) => statement.entries);

  return retryOnConflict(async () => {
    const known = await loadKnown(db, reported);
    const decisions = matchEntries(findNewEntries(statements, known.importedEntries, known.headers), known);
    const covered = findCoveredDebits(decisions, known.availableCents);
    const sources = new Set(decisions.map(({ entry }) => entry.statementId));
    const headers = statements.map(({ header }) => header).filter(({ id }) => sources.has(id));

    const changes = () => [
      claimVersion(known.nextVersion),
      insertRows(bankStatements, headers),
      insertRows(bankEntries, decisions.map(toRow)),
      declareBankName(ctx),
      ...applyOutcomes(decisions, covered),
    ];
    const due = await db.commitAndRead(
      decisions.length > 0 ? changes() : [],
      orm.select({ count: count() }).from(bankEntries).where(eq(bankEntries.status, "RETURN_DUE")),
      conflictRefusals,
    );

    const byStatus = Object.groupBy(decisions, ({ outcome }) => stateAfter(outcome).status);
    return {
      booked: byStatus.BOOKED?.length ?? 0,
      matched: byStatus.MATCHED?.length ?? 0,
      alreadyKnown: reported.length - decisions.length,
      unmatched: byStatus.UNMATCHED?.length ?? 0,
      skipped,
      returnsDue: onlyRow(due).count,
    };
  });
}

function toRow({ entry, outcome }: Decision<NewEntry>): typeof bankEntries.$inferInsert {
  const { day, instructionId, batchId, isCoded, isReversal, ...columns } = entry;
  return { ...columns, ...stateAfter(outcome) };
}
