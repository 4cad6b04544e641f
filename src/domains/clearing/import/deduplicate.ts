import { createHash } from "node:crypto";
import type { ReportedEntry } from "../camt/read-entry.ts";
import type { ReportedStatement } from "../camt/read-statements.ts";
import type { BankStatement } from "../tables.ts";

/** An entry that has been imported. */
export interface Sighting {
  readonly fingerprint: string;
  readonly e2eId: string | null;
  readonly statementId: string;
}

export type NewEntry = ReportedEntry & Sighting;

/** Text without the spacing, case and punctuation that differ between two printings of it. */
export function essenceOf(text: string | null): string {
  return (text ?? "").replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/**
 * A bank's reference can be missing or used again, so it is only a part of what makes an entry the same.
 * Stored entries are found by this: a change here would book old statements a second time.
 */
export function fingerprintOf(entry: ReportedEntry): string {
  const { account, day, amountCents, debtorIban, creditorIban, bankReference, mandateNumber } = entry;
  const identity = bankReference ?? [essenceOf(entry.name), entry.e2eId, mandateNumber];
  const facts = [account, day, amountCents, debtorIban, creditorIban, essenceOf(entry.purpose), identity];
  return createHash("sha256").update(JSON.stringify(facts)).digest("base64url").slice(0, 27);
}

/**
 * The entries that no earlier statement has brought. Entries that look alike are counted: a statement with three of
 * them, after one with two, has one that is new.
 */
export function findNewEntries(
  statements: readonly ReportedStatement[],
  stored: readonly Sighting[],
  storedHeaders: readonly BankStatement[],
): NewEntry[] {
  const headers = new Map([...storedHeaders, ...statements.map(({ header }) => header)].map((h) => [h.id, h]));
  const sightings = Map.groupBy(stored, (sighting) => sighting.fingerprint);

  return statements.flatMap(({ header, entries }) => {
    const reported = entries.map((entry) => ({ ...entry, fingerprint: fingerprintOf(entry), statementId: header.id }));
    const apart = statementsApartFrom(header, reported, sightings, headers);
    const unclaimed = new Map<string, Sighting[]>();

    const fresh = reported.filter((entry) => {
      const candidates = unclaimed.get(entry.fingerprint) ?? [...(sightings.get(entry.fingerprint) ?? [])];
      unclaimed.set(entry.fingerprint, candidates);
      const index = indexOfSame(entry, candidates, apart);
      if (index >= 0) candidates.splice(index, 1);
      return index < 0;
    });
    for (const entry of fresh) {
      if (!sightings.get(entry.fingerprint)?.push(entry)) sightings.set(entry.fingerprint, [entry]);
    }
    return fresh;
  });
}

function indexOfSame(entry: NewEntry, candidates: readonly Sighting[], apart: ReadonlySet<string>): number {
  if (entry.bankReference === null) return candidates.findIndex(({ statementId }) => !apart.has(statementId));
  const exact = candidates.findIndex(({ e2eId }) => e2eId === entry.e2eId);
  return exact >= 0 ? exact : candidates.findIndex(({ e2eId }) => e2eId === null || entry.e2eId === null);
}

/** The earlier statements that have entries like this one's, and yet cannot overlap with it. */
function statementsApartFrom(
  header: BankStatement,
  entries: readonly NewEntry[],
  sightings: ReadonlyMap<string, readonly Sighting[]>,
  headers: ReadonlyMap<string, BankStatement>,
): Set<string> {
  const sharedCents = new Map<string, number>();
  for (const [fingerprint, alike] of Map.groupBy(entries, (entry) => entry.fingerprint)) {
    for (const [id, theirs] of Map.groupBy(sightings.get(fingerprint) ?? [], (sighting) => sighting.statementId)) {
      const cents = Math.min(alike.length, theirs.length) * (alike[0]?.amountCents ?? 0);
      sharedCents.set(id, (sharedCents.get(id) ?? 0) + cents);
    }
  }
  const apart = [...sharedCents].filter(([id, cents]) => areApart(header, headers.get(id) ?? header, cents));
  return new Set(apart.map(([id]) => id));
}

function areApart(one: BankStatement, other: BankStatement, sharedCents: number): boolean {
  if (one.name === other.name && one.page !== other.page) return one.page !== null && other.page !== null;
  if (endsBefore(one, other) || endsBefore(other, one)) return true;
  // Where one statement opens with the other's closing balance, an overlap would have to add up to nothing.
  return sharedCents !== 0 && (leadsInto(one, other) || leadsInto(other, one));
}

function endsBefore({ periodStart, periodEnd }: BankStatement, later: BankStatement): boolean {
  if (!periodStart || !periodEnd || !later.periodStart) return false;
  // A bank that gives whole days writes the same midnight as a day's start and as its end.
  return periodStart < periodEnd && periodEnd < later.periodStart;
}

function leadsInto({ openingCents, closingCents }: BankStatement, later: BankStatement): boolean {
  if (openingCents === null || closingCents === null || later.closingCents === closingCents) return false;
  return closingCents === later.openingCents && openingCents !== later.openingCents;
}
