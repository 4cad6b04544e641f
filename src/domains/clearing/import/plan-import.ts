import type { Query } from "../../../platform/query.ts";
import { applyOutcomes } from "../apply-outcomes.ts";
import type { ReportedBankStatement } from "../camt/read-statements.ts";
import { claimVersion } from "../optimistic-lock.ts";
import { recordDecisions, separateOpenAmounts } from "../outcomes.ts";
import { saveRows } from "../save-rows.ts";
import { bankEntries, bankStatementEntries, bankStatements } from "../tables.ts";
import { findCoveredDebits } from "./covered-debits.ts";
import { Deduplicator } from "./deduplicate.ts";
import { describeStatement, updateGaps } from "./gaps.ts";
import type { Known } from "./load-known.ts";
import { matchEntries } from "./match.ts";
import type { ImportOptions } from "./options.ts";
import { screenStatements } from "./screen-statements.ts";

export interface Counts {
  readonly booked: number;
  readonly matched: number;
  readonly alreadyKnown: number;
  readonly unmatched: number;
  readonly skipped: number;
  /** This counts the uncovered direct debits, from any file, whose return the bank has not reported yet. */
  readonly returnsDue: number;
}

export interface Plan {
  readonly counts: Counts;
  readonly leftOut: string[];
  readonly warnings: string[];
  /** This batch books the statements. It is empty for a dry run, and if they bring nothing new. */
  readonly changes: Query[];
}

/** Decides what importing the statements does, given what is stored. */
export function planImport(
  reported: readonly ReportedBankStatement[],
  known: Known,
  { dryRun, override }: ImportOptions,
): Plan {
  const { statements, leftOut, warnings } = screenStatements(reported, known, override);
  const found = new Deduplicator(known);
  for (const statement of statements) found.add(statement);

  const decisions = separateOpenAmounts(matchEntries(found.undecided, known));
  const { covered, returnsDue } = findCoveredDebits(decisions, known);
  const entries = [...new Set([...found.changedEntries, ...recordDecisions(decisions)])];
  const headers = [...new Set([...found.changedStatements, ...updateGaps(found.changedStatements, known.statements)])];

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
  if (dryRun || headers.length + entries.length + found.links.length === 0) return { ...result, changes: [] };

  const changes = [
    claimVersion(known.nextVersion),
    saveRows(bankStatements, headers),
    saveRows(bankEntries, entries),
    saveRows(bankStatementEntries, found.links),
    ...applyOutcomes(decisions, covered),
  ];
  return { ...result, changes };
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
