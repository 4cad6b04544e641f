import { addsUp } from "../camt/read-header.ts";
import type { StatementRow } from "../tables.ts";
import type { ImportedEntry } from "./imported.ts";

/** These are the ways in which two bank statements can relate, with the one that tells the most first. */
const OVERLAPS = [
  /** They are one statement, printed twice. */
  "reprint",
  /** Their pages or balances prove that they share no entry. */
  "disjoint",
  /** They have the same figures, but their numbers leave room for a statement that has brought the balance back. */
  "renumbered",
  /** Their periods say that they share no entry. */
  "apart",
  /** One is a statement that adds up, and the other is a report or a notification, which it must contain. */
  "contained",
  /** They are statements or reports, and their days, periods or balances say that one repeats some of the other. */
  "nested",
  /** They are of one kind, and cover the same ground. */
  "evident",

  /** They are of different kinds, and neither is known to be complete. */
  "partial",
  /** They have the same `Id`, and nothing else tells. */
  "named alike",
  "unknown",
  /** They are for different accounts, which may be a pooled and a virtual one. */
  "virtual",
] as const;

export type Overlap = (typeof OVERLAPS)[number];

/** Tells whether two statements are of one account, and may report the same entries. */
export function canOverlap(overlap: Overlap): boolean {
  return overlap !== "disjoint" && overlap !== "apart" && overlap !== "virtual";
}

/** Returns a function that tells how a statement relates to those that report an earlier entry. */
export function createOverlapFinder(
  header: StatementRow,
  read: readonly ImportedEntry[],
  earlier: readonly ImportedEntry[],
  chain: ReadonlySet<StatementRow>,
): (each: ImportedEntry) => Overlap {
  const ranks = new Map([...chain].map((other) => [other, OVERLAPS.indexOf("disjoint")]));
  const sharedCents = sharedCentsOf(read, earlier);
  return ({ statements }) => {
    let best = OVERLAPS.length - 1;
    for (const other of statements) {
      if (!ranks.has(other)) ranks.set(other, OVERLAPS.indexOf(overlapOf(header, other, sharedCents.get(other))));
      best = Math.min(best, ranks.get(other) ?? best);
    }
    return OVERLAPS[best] ?? "unknown";
  };
}

/** Returns the statements of an account that lead to this one or follow on from it, by their numbers and balances. */
export function chainOf(header: StatementRow, listed: readonly StatementRow[]): Set<StatementRow> {
  const byNumber = Map.groupBy(
    listed.filter(({ kind }) => kind === header.kind),
    ({ number }) => number,
  );
  const chain = new Set<StatementRow>();
  for (const step of [-1, 1]) {
    const reached = new Set([header]);
    for (const one of reached) {
      for (const other of byNumber.get(Number(one.number) + step) ?? []) {
        if (step > 0 ? isNextAfter(other, one) : isNextAfter(one, other)) reached.add(other);
      }
    }
    // A neighbor may be a reprint under the next number, which `overlapOf` tells.
    for (const other of reached) if (areNumberedApart(header, other)) chain.add(other);
  }
  return chain;
}

function areNumberedApart(one: StatementRow, other: StatementRow): boolean {
  return one.number !== null && other.number !== null && Math.abs(one.number - other.number) > 1;
}

/** Sums, for each earlier statement, the entries that it prints as this one does. */
function sharedCentsOf(read: readonly ImportedEntry[], earlier: readonly ImportedEntry[]): Map<StatementRow, number> {
  const sums = new Map<StatementRow, number>();
  const byFingerprint = Map.groupBy(earlier, ({ entry }) => entry.fingerprint);
  for (const [fingerprint, ours] of Map.groupBy(read, ({ entry }) => entry.fingerprint)) {
    const printings = byFingerprint.get(fingerprint)?.flatMap(({ statements }) => statements) ?? [];
    for (const [statement, theirs] of Map.groupBy(printings, (each) => each)) {
      const cents = Math.min(ours.length, theirs.length) * (ours[0]?.entry.amountCents ?? 0);
      sums.set(statement, (sums.get(statement) ?? 0) + cents);
    }
  }
  return sums;
}

function overlapOf(one: StatementRow, other: StatementRow, sharedCents: number | undefined): Overlap {
  if (one.account !== other.account && other.account !== null) return "virtual";
  if (one.kind !== other.kind) return isComplete(one) || isComplete(other) ? "contained" : "partial";
  if (isReprint(one, other)) return areNumberedApart(one, other) ? "renumbered" : "reprint";

  const hasSameNumber = one.number !== null && one.number === other.number;
  const hasOtherNumber = one.number !== null && other.number !== null && !hasSameNumber;
  const isSameStatement = hasSameNumber || (one.name === other.name && !hasOtherNumber);
  if (isSameStatement && one.page !== null && other.page !== null && one.page !== other.page) return "disjoint";
  if (isNextAfter(one, other) || isNextAfter(other, one)) return "disjoint";
  // If one statement opens with the other's closing balance, any entries that they share must sum to zero.
  if (isContinuedBy(one, other) || isContinuedBy(other, one)) return sharedCents === 0 ? "unknown" : "disjoint";
  if (endsBefore(one, other) || endsBefore(other, one)) return "apart";

  const opensAlike = one.openingCents !== null && one.openingCents === other.openingCents;
  const havePeriods = [one, other].every(({ periodStart, periodEnd }) => periodStart && periodEnd);
  if (areNested(one, other)) return "nested";
  if (hasSameNumber || opensAlike || havePeriods) return "evident";
  // Release 0.1.0 kept no record of the entries that it took as known, so its verdicts must stand.
  return isSameStatement || other.entriesCents === null ? "named alike" : "unknown";
}

/** The two must be of one kind, and not be known to follow on from each other. */
function areNested(one: StatementRow, other: StatementRow): boolean {
  const both = [one, other];
  if (one.kind === "NOTIFICATION" || one.page !== other.page || other.entriesCents === null) return false;
  if (both.every(({ periodStart, periodEnd }) => periodStart && periodEnd && periodStart < periodEnd)) return true;
  if (!both.every((each) => each.openingCents !== null && each.closingCents !== null && addsUp(each))) return false;
  return one.openingCents === other.openingCents || one.firstDay !== other.firstDay || one.lastDay !== other.lastDay;
}

/** Tells whether the list of imported statements needs no second row for a statement. */
export function isListedAs(statement: StatementRow, stored: StatementRow): boolean {
  const hasNumber = statement.number === stored.number || stored.entriesCents === null;
  const hasName = statement.name === stored.name || isReprint(statement, stored);
  return hasSameFigures(statement, stored) && hasNumber && hasName;
}

/** Tells whether two statements of one account and kind are certainly the same. */
export function isReprint(one: StatementRow, other: StatementRow): boolean {
  if (!hasSameFigures(one, other)) return false;
  if (one.number !== null && one.number === other.number) return true;
  const hasBalances = one.openingCents !== null && one.closingCents !== null;
  return (
    hasBalances && (one.openingCents !== one.closingCents || (one.name === other.name && one.number === other.number))
  );
}

function hasSameFigures(one: StatementRow, other: StatementRow): boolean {
  // Release 0.1.0 stored no sum, and its last day is that of the last new entry.
  const isOfOldRelease = other.entriesCents === null;
  const hasSameEnd = isOfOldRelease
    ? other.lastDay === null || (other.lastDay >= (one.firstDay ?? "") && other.lastDay <= (one.lastDay ?? ""))
    : one.lastDay === other.lastDay && one.entriesCents === other.entriesCents;
  return (
    hasSameEnd &&
    one.kind === other.kind &&
    one.page === other.page &&
    one.openingCents === other.openingCents &&
    one.closingCents === other.closingCents &&
    Number(one.periodStart) === Number(other.periodStart) &&
    Number(one.periodEnd) === Number(other.periodEnd)
  );
}

export function isComplete(statement: StatementRow): boolean {
  const { kind, openingCents, closingCents, page } = statement;
  return (
    kind === "STATEMENT" &&
    openingCents !== null &&
    closingCents !== null &&
    addsUp(statement) &&
    Number(page ?? 1) === 1
  );
}

function isNextAfter(later: StatementRow, earlier: StatementRow): boolean {
  return earlier.number !== null && later.number === earlier.number + 1 && opensWithClosingOf(later, earlier);
}

function isContinuedBy(earlier: StatementRow, later: StatementRow): boolean {
  const bothMove = earlier.openingCents !== later.openingCents && earlier.closingCents !== later.closingCents;
  return earlier.openingCents !== null && bothMove && opensWithClosingOf(later, earlier);
}

function opensWithClosingOf(later: StatementRow, earlier: StatementRow): boolean {
  return later.openingCents !== null && later.openingCents === earlier.closingCents && addsUp(earlier) && addsUp(later);
}

function endsBefore({ periodStart, periodEnd }: StatementRow, later: StatementRow): boolean {
  if (!periodStart || !periodEnd || !later.periodStart) return false;
  // Some banks write the same midnight as a day's start and as its end. Such a period does not tell when it ends.
  return periodStart < periodEnd && periodEnd <= later.periodStart;
}
