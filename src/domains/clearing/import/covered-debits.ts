import { limits } from "../../../platform/limits.ts";
import type { Decision } from "../apply-outcomes.ts";
import { tooLarge } from "../camt/problems.ts";

/**
 * Returns the ids of the direct debits that are covered by the balances that were read, plus the file's credits. These
 * are booked all at once. The others are checked one by one under the account lock, which is many times slower.
 */
export function findCoveredDebits(
  decisions: readonly Decision[],
  availableCents: ReadonlyMap<string, number>,
): Set<string> {
  const left = new Map(availableCents);
  const add = (accountId: string, cents: number): number => {
    const sum = (left.get(accountId) ?? 0) + cents;
    left.set(accountId, sum);
    return sum;
  };
  const bookings = decisions.flatMap(({ entry, outcome }) => (outcome.action === "book" ? { entry, ...outcome } : []));
  const { credits = [], debits = [] } = Object.groupBy(bookings, ({ entry }) =>
    entry.amountCents > 0 ? "credits" : "debits",
  );

  for (const { accountId, entry } of credits) add(accountId, entry.amountCents);
  const covered = debits.filter(({ accountId, entry }) => add(accountId, entry.amountCents) >= 0);

  // An uncovered debit is sent to Postgres together with its return, so it takes twice the memory.
  if (decisions.length + debits.length - covered.length > limits.importEntries) {
    throw tooLarge(`${limits.importEntries} new entries, when uncovered direct debits count twice`);
  }
  return new Set(covered.map(({ entry }) => entry.id));
}
