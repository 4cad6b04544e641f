import type { EntryFacts } from "../tables.ts";
import { type Customers, partiesFit } from "./parties.ts";

/** A direct debit on a customer's account whose return the bank has not reported. */
export interface OpenDirectDebit {
  readonly entry: EntryFacts;
  readonly accountId: string;
  /** The customer could not cover it, and has been credited already. */
  readonly isReturnDue: boolean;
}

/** Finds the direct debits that credits undo. Each is handed out once. */
export class DirectDebitFinder {
  readonly #customers: Customers;
  readonly #byAmount = new Map<number, Set<OpenDirectDebit>>();

  constructor(customers: Customers) {
    this.#customers = customers;
  }

  add(debit: OpenDirectDebit): void {
    const cents = -debit.entry.amountCents;
    this.#byAmount.set(cents, (this.#byAmount.get(cents) ?? new Set()).add(debit));
  }

  /** Those that agree with the credit in at least one reference and differ in none, oldest first. */
  candidates(credit: EntryFacts): OpenDirectDebit[] {
    const fits = partiesFit(credit, this.#customers);
    return [...(this.#byAmount.get(credit.amountCents) ?? [])].filter(({ entry, accountId }) => {
      const mandate = compare(entry.mandateNumber, credit.mandateNumber);
      const e2eId = compare(entry.e2eId, credit.e2eId);
      if (mandate === false || e2eId === false || !fits(accountId, entry.creditorIban)) return false;
      return (
        mandate ||
        e2eId ||
        compare(entry.creditorIban, credit.creditorIban) ||
        compare(entry.creditorIban, credit.debtorIban)
      );
    });
  }

  /** Takes the one whose return is due, or else the latest, provided that all are one customer's. */
  takeOneOf(candidates: readonly OpenDirectDebit[]): OpenDirectDebit | undefined {
    const chosen = candidates.find((debit) => debit.isReturnDue) ?? candidates.at(-1);
    if (!chosen || candidates.some((debit) => debit.accountId !== chosen.accountId)) return undefined;
    this.#byAmount.get(-chosen.entry.amountCents)?.delete(chosen);
    return chosen;
  }
}

function compare(one: string | null, other: string | null): boolean | undefined {
  return one === null || other === null ? undefined : one === other;
}
