import type { Hints, ReportedEntry } from "../camt/read-entry.ts";
import { UNDECIDED } from "../outcomes.ts";
import type { EntryRow } from "../tables.ts";
import type { Customers } from "./parties.ts";

/** An import changes this copy of an entry's row, and saves it at the end. */
export type WorkingEntry = EntryRow & Partial<Hints>;

/** Makes the row for an entry that is read from a file. */
export function toWorkingEntry(reported: ReportedEntry, statementId: string, customers: Customers): WorkingEntry {
  return {
    ...reported,
    ...(hasSwappedParties(reported, customers) && reported.swappedParty),
    ...UNDECIDED,
    statementId,
  };
}

/** Tells whether a return names the parties by the way that the money goes back, and not as the original did. */
function hasSwappedParties({ account, iban, swappedParty }: ReportedEntry, customers: Customers): boolean {
  if (!swappedParty) return false;
  const isOurs = (named: string | null): boolean => named === account || customers.has(named ?? "");
  if (isOurs(swappedParty.iban)) return false;
  return iban === null ? swappedParty.iban !== null : isOurs(iban);
}
