import type { EntryFacts } from "../tables.ts";
import { type Customers, partiesFit } from "./parties.ts";

/** A direct debit is open while it is booked to a customer and the bank has not reported its return. */
export interface OpenDirectDebit {
  readonly entry: EntryFacts;
  readonly accountId: string;
  /** This is true if the customer could not cover the debit and has already been credited. */
  readonly isReturnDue: boolean;
}

/** Finds the direct debit that a credit returns. Each direct debit can be taken only once. */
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

  /** Returns the open debits that share at least one reference with the credit and contradict none, oldest first. */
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

  /** Takes the candidate whose return is due, or else the latest. It takes none if they belong to several customers. */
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
