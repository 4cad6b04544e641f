import type { EntryFacts } from "../tables.ts";
import { type Customers, namedOwnerOf, ownerOf, withOwnIban } from "./parties.ts";
import type { WorkingEntry } from "./working-entry.ts";

type Fact = keyof EntryFacts;

/** These facts help to recognize the entry's next reprint, or its return. */
const REFERENCES: readonly Fact[] = [
  "bankReference",
  "entryReference",
  "notificationId",
  "sumId",
  "sumCents",
  "e2eId",
  "mandateNumber",
];
/** These facts decide where an entry goes. */
const DECISIVE: readonly Fact[] = [
  "debtorIban",
  "creditorIban",
  "e2eId",
  "mandateNumber",
  "batchId",
  "isReversal",
  "isBusiness",
];
const TEXTS: readonly Fact[] = [
  "name",
  "iban",
  "ultimateParty",
  "creditorId",
  "purpose",
  "structuredReference",
  "returnReason",
];

/** Copies into an entry what another printing of it adds. One that has been dealt with takes only the references. */
export function learnFromReprint(
  entry: WorkingEntry,
  reprint: WorkingEntry,
  customers: Customers,
): "nothing" | "something" | "enough to match again" {
  const adds = (fact: Fact): boolean => entry[fact] === null && reprint[fact] !== null;
  const copy = (facts: readonly Fact[]): void => {
    for (const fact of facts) Object.assign(entry, { [fact]: reprint[fact] ?? entry[fact] });
  };
  const isOpen = entry.status === "UNMATCHED" && entry.duplicateOfId === null && entry.refundedPaymentId === null;
  const addsOwner = !ownerOf(entry, customers) && ownerOf(reprint, customers) !== undefined;
  const isBetterCoded = reprint.kind !== entry.kind && (reprint.kind === "RETURN" || reprint.kind === "DIRECT_DEBIT");
  const tellsMore = isOpen && (addsOwner || isBetterCoded || DECISIVE.some(adds) || reprint.instructionId != null);
  const references = REFERENCES.filter(adds);
  copy(references);

  if (tellsMore) {
    copy([...DECISIVE, ...TEXTS]);
    const { instructionId, statedCents, isPlainCredit, isCollective } = reprint;
    Object.assign(entry, { instructionId, statedCents, isPlainCredit, isCollective });
    if (isBetterCoded) entry.kind = reprint.kind;
  }

  // An entry counts on the pooled account, where the money is. It keeps the virtual one as its own IBAN.
  const [virtual, pooled] = customers.has(entry.account)
    ? [entry.account, reprint.account]
    : [reprint.account, entry.account];
  const namesOwner = virtual !== pooled && !namedOwnerOf(entry, customers);
  const moves = virtual !== pooled && entry.account !== pooled;
  if (namesOwner && customers.has(virtual)) Object.assign(entry, withOwnIban(entry, virtual));
  if (moves) entry.account = pooled;

  if (tellsMore) return "enough to match again";
  return references.length > 0 || namesOwner || moves ? "something" : "nothing";
}
