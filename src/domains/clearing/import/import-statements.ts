import { count, eq } from "drizzle-orm";
import { declareBankName } from "../../../core/ledger/bank-name.ts";
import type { Context } from "../../../platform/context.ts";
import { insertRows, onlyRow, orm } from "../../../platform/query.ts";
import { applyOutcomes } from "../apply-outcomes.ts";
import type { ReportedBankStatement } from "../camt/read-statements.ts";
import { applyStatusReports } from "../files/apply-status-report.ts";
import { claimVersion, conflictRefusals, retryOnConflict } from "../optimistic-lock.ts";
import { recordDecisions, separateOpenAmounts } from "../outcomes.ts";
import { saveRows } from "../save-rows.ts";
import { bankEntries, bankStatementEntries, bankStatements } from "../tables.ts";
import { findCoveredDebits } from "./covered-debits.ts";
import { Deduplicator } from "./deduplicate.ts";
import { describeStatement, updateGaps } from "./gaps.ts";
import { loadKnown } from "./load-known.ts";
import { matchEntries } from "./match.ts";
import type { ImportOptions } from "./options.ts";
import type { Upload } from "./read-upload.ts";
import { screenStatements } from "./screen-statements.ts";

interface Counts {
  readonly booked: number;
  readonly matched: number;
  readonly alreadyKnown: number;
  readonly unmatched: number;
  readonly skipped: number;
  /** This counts the uncovered direct debits, from any file, whose return the bank has not reported yet. */
  readonly returnsDue: number;
}

export interface ImportReport extends Counts {
  readonly warnings: string[];
  /** This counts the files, statements and entries that are left out, if there are any. */
  readonly leftOut?: number;
  /** This counts the payments that a pain.002 has rejected, if the upload held one. */
  readonly rejected?: number;
  readonly dryRun?: true;
}

const MAX_WARNINGS = 100;

/** Applies an upload's status reports, and then books its statements. */
export async function importUpload(ctx: Context, upload: Upload, options: ImportOptions): Promise<ImportReport> {
  const { statements, statusReports } = upload;
  const hasReports = statusReports.length > 0;
  // A refused statement must stop the upload before its status reports change anything.
  if (hasReports && statements.length > 0 && !options.dryRun)
    await importStatements(ctx, statements, { ...options, dryRun: true });
  const statuses = hasReports ? await applyStatusReports(ctx, statusReports, options) : undefined;
  // This runs without statements too, because a rejection can explain a sum that is waiting.
  const result = await importStatements(ctx, statements, options);

  const leftOut = [...upload.leftOut, ...result.leftOut];
  const warnings = [...new Set([...leftOut, ...(statuses?.warnings ?? []), ...result.warnings])];
  const more = warnings.splice(MAX_WARNINGS).length;
  return {
    ...result.counts,
    warnings: more > 0 ? [...warnings, `There are ${more} more warnings.`] : warnings,
    leftOut: leftOut.length || undefined,
    rejected: statuses?.rejected,
    dryRun: options.dryRun || undefined,
  };
}

/** Books all new entries or none. It takes one round trip to read and one to commit. */
function importStatements(
  ctx: Context,
  reported: readonly ReportedBankStatement[],
  { dryRun, override }: ImportOptions,
): Promise<{ counts: Counts; leftOut: string[]; warnings: string[] }> {
  return retryOnConflict(async () => {
    const known = await loadKnown(ctx.db, reported);
    const { statements, leftOut, warnings } = screenStatements(reported, known, override);
    const found = new Deduplicator(known);
    for (const statement of statements) found.add(statement);

    const decisions = separateOpenAmounts(matchEntries(found.undecided, known));
    const { covered, returnsDue } = findCoveredDebits(decisions, known);
    const entries = [...new Set([...found.changedEntries, ...recordDecisions(decisions)])];
    const headers = [
      ...new Set([...found.changedStatements, ...updateGaps(found.changedStatements, known.statements)]),
    ];

    const accounts = new Set<string | null>(statements.map(({ header }) => header.account));
    const gaps = [...known.statements, ...headers].flatMap(({ account, gap }) =>
      gap && accounts.has(account) ? gap : [],
    );
    const { BOOKED = [], MATCHED = [], UNMATCHED = [] } = Object.groupBy(decisions, ({ entry }) => entry.status);
    const result = {
      leftOut,
      warnings: [...warnings, ...gaps, ...warningsOf(found)],
      counts: {
        booked: BOOKED.length,
        matched: MATCHED.length,
        alreadyKnown: found.alreadyKnown,
        unmatched: UNMATCHED.length + found.held.size,
        skipped: statements.reduce((sum, { skipped }) => sum + skipped, 0),
        returnsDue,
      },
    };
    if (dryRun) return result;

    const changes = () => [
      claimVersion(known.nextVersion),
      saveRows(bankStatements, headers),
      saveRows(bankEntries, entries),
      ...(found.links.length > 0 ? [insertRows(bankStatementEntries, found.links)] : []),
      declareBankName(ctx),
      ...applyOutcomes(decisions, covered),
    ];
    const due = await ctx.db.commitAndRead(
      headers.length + entries.length + found.links.length > 0 ? changes() : [],
      orm.select({ count: count() }).from(bankEntries).where(eq(bankEntries.status, "RETURN_DUE")),
      conflictRefusals,
    );
    return { ...result, counts: { ...result.counts, returnsDue: onlyRow(due).count } };
  });
}

function warningsOf({ altered, contradicted, held }: Deduplicator): string[] {
  return [
    ...altered.map((header) => `The ${describeStatement(header)} was imported before, with other entries.`),
    ...contradicted.map(({ id, contradiction }) => `The entry ${id} is contradicted. ${contradiction}`),
    ...[...held].map(
      ({ id, duplicateOfId }) => `The entry ${id} is held, because it may repeat the entry ${duplicateOfId}.`,
    ),
  ];
}
