import { fromReference, toReference, toSepaText } from "../../../core/sepa/text.ts";
import type { Payment } from "../../transfers/payments/tables.ts";
import type { ReportedEntry } from "../camt/read-entry.ts";
import { totalOf } from "../files/pain-001.ts";
import { essenceOf } from "./deduplicate.ts";
import { type Customers, outsideIbansOf, partiesFit } from "./parties.ts";

/** Finds the payments of ours that entries report. Each is handed out once for its debit and once for its return. */
export class PaymentFinder {
  readonly #customers: Customers;
  readonly #byId: Map<string, Payment>;
  readonly #byE2eId: Map<string | null, Payment[]>;
  readonly #byAmount: Map<number, Payment[]>;
  readonly #byBatch: Map<string | null, Payment[]>;
  readonly #byFile: Map<string | null, Payment[]>;
  readonly #debited: Set<Payment>;
  readonly #returned: Set<Payment>;

  constructor(payments: readonly Payment[], customers: Customers) {
    this.#customers = customers;
    this.#byId = new Map(payments.map((payment) => [payment.id, payment]));
    this.#byE2eId = Map.groupBy(payments, (payment) => payment.sentE2eId);
    this.#byAmount = Map.groupBy(payments, (payment) => payment.amountCents);
    this.#byBatch = Map.groupBy(payments, (payment) => payment.batchId);
    this.#byFile = Map.groupBy(payments, (payment) => payment.fileId && toReference(payment.fileId));
    this.#debited = new Set(payments.filter((payment) => payment.debitEntryId));
    this.#returned = new Set(payments.filter((payment) => payment.returnEntryId));
  }

  /** The payment that the entry names by our own `InstrId`, which no customer can choose. */
  named(entry: ReportedEntry): Payment | undefined {
    return this.#byId.get(fromReference(entry.instructionId) ?? "");
  }

  /** The payments that fit the entry and have not been reported in its direction, oldest first. */
  candidates(entry: ReportedEntry): Payment[] {
    const taken = this.#takenFor(entry);
    const isOpen = (payment: Payment): boolean =>
      payment.amountCents === Math.abs(entry.amountCents) && payment.fileId !== null && !taken.has(payment);
    const named = this.named(entry);
    if (named) return [named].filter(isOpen);

    const fits = partiesFit(entry, this.#customers);
    const fitting = this.#sharingAReference(entry).filter((each) => isOpen(each) && fits(each.accountId, each.iban));
    const isInBatch = ({ batchId, fileId }: Payment): boolean =>
      batchId === entry.batchId || fileId === fromReference(entry.batchId);
    return this.#batchOf(entry).length > 0 ? fitting.filter(isInBatch) : fitting;
  }

  /** Takes the one candidate that the entry means. Of payments that are alike in everything, any will do. */
  takeOneOf(candidates: readonly Payment[], entry: ReportedEntry): Payment | undefined {
    const purpose = essenceOf(entry.purpose);
    const samePurpose = candidates.length > 1 ? candidates.filter((each) => sentPurposeOf(each) === purpose) : [];
    const left = samePurpose.length > 0 ? samePurpose : candidates;

    const isDebit = entry.amountCents < 0;
    const chosen = isDebit ? (left.find((each) => each.status === "PENDING") ?? left[0]) : left.at(-1);
    // If one of two has been returned by hand, only the operator knows whether this is that return or another.
    const isAlike = (other: Payment): boolean =>
      other.accountId === chosen?.accountId &&
      other.iban === chosen.iban &&
      other.purpose === chosen.purpose &&
      other.e2eId === chosen.e2eId &&
      (isDebit || (other.status === "RETURNED") === (chosen.status === "RETURNED"));
    if (!chosen || !left.every(isAlike)) return undefined;

    this.#takenFor(entry).add(chosen);
    return chosen;
  }

  /** Takes the payments of the batch or file that a debit names, if it is their exact sum. */
  takeBatch(entry: ReportedEntry): Payment[] {
    const batch = this.#batchOf(entry).filter((payment) => !this.#debited.has(payment));
    if (entry.e2eId !== null || totalOf(batch) !== -entry.amountCents) return [];
    for (const payment of batch) this.#debited.add(payment);
    return batch;
  }

  /** Whether a debit that matches no payment might be one all the same, and so must not be charged again. */
  resemblesAny(entry: ReportedEntry): boolean {
    const ourReference = this.named(entry) ?? this.#byId.get(fromReference(entry.e2eId) ?? "");
    if (ourReference || this.#batchOf(entry).length > 0) return true;
    return (entry.e2eId !== null && this.#byE2eId.has(entry.e2eId)) || this.#byAmount.has(-entry.amountCents);
  }

  #takenFor(entry: ReportedEntry): Set<Payment> {
    return entry.amountCents < 0 ? this.#debited : this.#returned;
  }

  #batchOf({ batchId }: ReportedEntry): Payment[] {
    return batchId === null ? [] : (this.#byBatch.get(batchId) ?? this.#byFile.get(batchId) ?? []);
  }

  #sharingAReference(entry: ReportedEntry): Payment[] {
    const { e2eId, amountCents } = entry;
    if (e2eId !== null) {
      return this.#byE2eId.get(e2eId) ?? this.#byE2eId.get(toReference(fromReference(e2eId) ?? "")) ?? [];
    }
    const payees = outsideIbansOf(entry, this.#customers);
    return this.#byAmount.get(Math.abs(amountCents))?.filter((payment) => payees.includes(payment.iban)) ?? [];
  }
}

const sentPurposes = new WeakMap<Payment, string>();

function sentPurposeOf(payment: Payment): string {
  const purpose = sentPurposes.get(payment) ?? essenceOf(toSepaText(payment.purpose ?? "", 140));
  sentPurposes.set(payment, purpose);
  return purpose;
}
