import { createHash } from "node:crypto";
import type { ReportedEntry } from "../camt/read-entry.ts";
import type { ReportedBankStatement } from "../camt/read-statements.ts";
import type { Header as BankStatement } from "../tables.ts";

/** Deduplication needs these fields of an entry that has already been imported. */
export interface ImportedEntry {
  readonly fingerprint: string;
  readonly e2eId: string | null;
  readonly statementId: string;
}

export type NewEntry = ReportedEntry & ImportedEntry;

/** Removes spacing, case and punctuation, which can differ when a bank reports the same text twice. */
export function normalizeText(text: string | null): string {
  return (text ?? "").replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/**
 * Hashes the facts that identify an entry. The bank's reference is only one of them, because it can be missing or
 * reused. Never change this hash: stored entries are found by it, so old bank statements would be booked a second time.
 */
export function fingerprintOf(entry: ReportedEntry): string {
  const { account, day, amountCents, debtorIban, creditorIban, bankReference, mandateNumber } = entry;
  const identity = bankReference ?? [normalizeText(entry.name), entry.e2eId, mandateNumber];
  const facts = [account, day, amountCents, debtorIban, creditorIban, normalizeText(entry.purpose), identity];
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 27);
}

/**
 * Returns the entries that no earlier bank statement contained. Entries that look alike are counted: if an earlier
 * statement had two of them and this one has three, one is new.
 */
export function findNewEntries(
  statements: readonly ReportedBankStatement[],
  stored: readonly ImportedEntry[],
  storedHeaders: readonly BankStatement[],
): NewEntry[] {
  const headers = new Map([...storedHeaders, ...statements.map(({ header }) => header)].map((h) => [h.id, h]));
  const importedEntries = Map.groupBy(stored, (imported) => imported.fingerprint);

  return statements.flatMap(({ header, entries }) => {
    const reported = entries.map((entry) => ({ ...entry, fingerprint: fingerprintOf(entry), statementId: header.id }));
    const disjoint = findDisjointStatements(header, reported, importedEntries, headers);
    const unclaimed = new Map<string, ImportedEntry[]>();

    const fresh = reported.filter((entry) => {
      const candidates = unclaimed.get(entry.fingerprint) ?? [...(importedEntries.get(entry.fingerprint) ?? [])];
      unclaimed.set(entry.fingerprint, candidates);
      const index = indexOfSame(entry, candidates, disjoint);
      if (index >= 0) candidates.splice(index, 1);
      return index < 0;
    });
    for (const entry of fresh) {
      if (!importedEntries.get(entry.fingerprint)?.push(entry)) importedEntries.set(entry.fingerprint, [entry]);
    }
    return fresh;
  });
}

function indexOfSame(entry: NewEntry, candidates: readonly ImportedEntry[], disjoint: ReadonlySet<string>): number {
  if (entry.bankReference === null) return candidates.findIndex(({ statementId }) => !disjoint.has(statementId));
  const exact = candidates.findIndex(({ e2eId }) => e2eId === entry.e2eId);
  return exact >= 0 ? exact : candidates.findIndex(({ e2eId }) => e2eId === null || entry.e2eId === null);
}

/** Returns the ids of earlier bank statements that have entries like this one's but cannot overlap with it. */
function findDisjointStatements(
  header: BankStatement,
  entries: readonly NewEntry[],
  importedEntries: ReadonlyMap<string, readonly ImportedEntry[]>,
  headers: ReadonlyMap<string, BankStatement>,
): Set<string> {
  const sharedCents = new Map<string, number>();
  for (const [fingerprint, alike] of Map.groupBy(entries, (entry) => entry.fingerprint)) {
    for (const [id, theirs] of Map.groupBy(
      importedEntries.get(fingerprint) ?? [],
      (imported) => imported.statementId,
    )) {
      const cents = Math.min(alike.length, theirs.length) * (alike[0]?.amountCents ?? 0);
      sharedCents.set(id, (sharedCents.get(id) ?? 0) + cents);
    }
  }
  const disjoint = [...sharedCents].filter(([id, cents]) => areDisjoint(header, headers.get(id) ?? header, cents));
  return new Set(disjoint.map(([id]) => id));
}

function areDisjoint(one: BankStatement, other: BankStatement, sharedCents: number): boolean {
  if (one.name === other.name && one.page !== other.page) return one.page !== null && other.page !== null;
  if (endsBefore(one, other) || endsBefore(other, one)) return true;
  // If one statement opens with the other's closing balance, any entries that they share must sum to zero.
  return sharedCents !== 0 && (isContinuedBy(one, other) || isContinuedBy(other, one));
}

function endsBefore({ periodStart, periodEnd }: BankStatement, later: BankStatement): boolean {
  if (!periodStart || !periodEnd || !later.periodStart) return false;
  // Some banks write the same midnight as a day's start and as its end. Such a period does not tell when it ends.
  return periodStart < periodEnd && periodEnd < later.periodStart;
}

function isContinuedBy({ openingCents, closingCents }: BankStatement, later: BankStatement): boolean {
  if (openingCents === null || closingCents === null || later.closingCents === closingCents) return false;
  return closingCents === later.openingCents && openingCents !== later.openingCents;
}
