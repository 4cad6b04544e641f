import type { Decision, Outcome } from "../apply-outcomes.ts";
import type { NewEntry } from "./deduplicate.ts";
import { DirectDebitFinder } from "./direct-debit-finder.ts";
import type { Known } from "./load-known.ts";
import { type Customers, ownerOf } from "./parties.ts";
import { PaymentFinder } from "./payment-finder.ts";

interface Finders {
  readonly customers: Customers;
  readonly payments: PaymentFinder;
  readonly directDebits: DirectDebitFinder;
}

const unmatched = (note: string): Outcome => ({ action: "keep", note });
const AMBIGUOUS = unmatched("It fits more than one payment or direct debit.");
const COLLECTIVE = unmatched("It is the sum of several payments, and its details are missing or do not add up to it.");

/** Decides the outcome of each new entry. A doubtful entry stays unmatched, for the operator to assign. */
export function matchEntries(entries: readonly NewEntry[], known: Known): Decision<NewEntry>[] {
  const { customers } = known;
  const finders = {
    customers,
    payments: new PaymentFinder(known.payments, customers),
    directDebits: new DirectDebitFinder(customers),
  };
  for (const entry of known.directDebits) {
    const { accountId, status } = entry;
    if (accountId) finders.directDebits.add({ entry, accountId, isReturnDue: status === "RETURN_DUE" });
  }

  // Debits are matched before the credits that may return them. Within each group, entries with a more exact reference
  // come first, so that a payment goes to the entry that identifies it best.
  const rankOf = (entry: NewEntry): number =>
    (entry.amountCents > 0 ? 3 : 0) + (finders.payments.named(entry) ? 0 : entry.e2eId ? 1 : 2);
  const decisions = entries.map((entry, place) => ({ entry, place, rank: rankOf(entry) }));
  return decisions
    .sort((one, other) => one.rank - other.rank)
    .map(({ entry, place }) => ({ place, ...decide(entry, finders) }))
    .sort((one, other) => one.place - other.place);
}

function decide(entry: NewEntry, finders: Finders): Decision<NewEntry> {
  if (entry.kind === "DEBIT") return decideDebit(entry, finders);
  if (entry.isCollective) return { entry, outcome: COLLECTIVE };
  if (entry.kind === "DIRECT_DEBIT") return { entry, outcome: bookToOwner(entry, finders) };
  if (entry.kind === "RETURN" || finders.payments.named(entry)) return { entry, outcome: matchReturn(entry, finders) };

  const isLikeDueReturn = finders.directDebits.candidates(entry).some((debit) => debit.isReturnDue);
  const doubt = "It is not marked as a return, but fits a direct debit that the customer has been credited for.";
  return { entry, outcome: isLikeDueReturn ? unmatched(doubt) : bookToOwner(entry, finders) };
}

function decideDebit(entry: NewEntry, finders: Finders): Decision<NewEntry> {
  const { payments, customers } = finders;
  const candidates = entry.isCollective || entry.isReversal ? [] : payments.candidates(entry);
  const payment = payments.takeOneOf(candidates, entry);
  const settled = payment ? [payment] : payments.takeBatch(entry);
  if (settled.length > 0) return { entry, outcome: { action: "settle", payments: settled } };
  if (entry.isCollective) return { entry, outcome: COLLECTIVE };
  if (candidates.length > 0) return { entry, outcome: AMBIGUOUS };

  // Customers send transfers only through Kontor, so any other debit that names a creditor is a direct debit.
  const namesCreditor = entry.name !== null || entry.creditorIban !== null;
  if (!entry.isCoded && namesCreditor && ownerOf(entry, customers) && !payments.resemblesAny(entry)) {
    return decide({ ...entry, kind: "DIRECT_DEBIT" }, finders);
  }
  return {
    entry,
    outcome: unmatched("It is no direct debit, and matches no open payment in a payment file or claim."),
  };
}

function matchReturn(entry: NewEntry, { payments, directDebits }: Finders): Outcome {
  const sent = entry.mandateNumber === null ? payments.candidates(entry) : [];
  const collected = payments.named(entry) ? [] : directDebits.candidates(entry);
  if (sent.length > 0 && collected.length > 0) return AMBIGUOUS;
  if (sent.length + collected.length === 0) return unmatched("It is a return of no open payment or direct debit.");

  const payment = payments.takeOneOf(sent, entry);
  if (payment) return { action: "return payment", payment };
  const debit = directDebits.takeOneOf(collected);
  return debit ? { action: "return direct debit", debit: debit.entry, accountId: debit.accountId } : AMBIGUOUS;
}

function bookToOwner(entry: NewEntry, { customers, directDebits }: Finders): Outcome {
  const accountId = ownerOf(entry, customers);
  if (!accountId) return unmatched("It names no customer's IBAN, and the statement's account is no customer's.");
  if (entry.kind === "DIRECT_DEBIT") directDebits.add({ entry, accountId, isReturnDue: false });
  return { action: "book", accountId };
}
