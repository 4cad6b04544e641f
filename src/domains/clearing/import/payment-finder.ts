import { fromReference, toReference } from "../../../core/sepa/text.ts";
import type { Payment } from "../../transfers/payments/tables.ts";
import type { ReportedEntry } from "../camt/read-entry.ts";
import { sentPurposeOf, totalOf } from "../files/pain-001.ts";
import { normalizeText } from "./deduplicate.ts";
import { type Customers, outsideIbansOf, partiesFit } from "./parties.ts";

const wasSent = ({ fileId, claimReference }: Payment): boolean => fileId !== null || claimReference !== null;

/**
 * Finds the outgoing payment that an entry reports. A payment can be taken once for its debit and once for its return.
 */
export class PaymentFinder {
  readonly #customers: Customers;
  readonly #byId: Map<string, Payment>;
  readonly #byE2eId: Map<string | null, Payment[]>;
  readonly #byAmount: Map<number, Payment[]>;
  readonly #byBatch: Map<string | null, Payment[]>;
  readonly #byFile: Map<string | null, Payment[]>;
  readonly #debited: Set<Payment>;
  readonly #returned: Set<Payment>;
  readonly #sentPurposes = new Map<Payment, string>();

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

  /** Returns the payment that the entry names by `InstrId`. Kontor sets that reference, so no customer can forge it. */
  named(entry: ReportedEntry): Payment | undefined {
    return this.#byId.get(fromReference(entry.instructionId) ?? "");
  }

  /**
   * Returns the payments that fit the entry, oldest first. It omits those whose debit or return was already reported.
   */
  candidates(entry: ReportedEntry): Payment[] {
    const taken = this.#takenFor(entry);
    const isOpen = (payment: Payment): boolean =>
      payment.amountCents === Math.abs(entry.amountCents) && wasSent(payment) && !taken.has(payment);
    const named = this.named(entry);
    if (named) return [named].filter(isOpen);

    const fits = partiesFit(entry, this.#customers);
    const fitting = this.#sharingAReference(entry).filter((each) => isOpen(each) && fits(each.accountId, each.iban));
    const isInBatch = ({ batchId, fileId }: Payment): boolean =>
      batchId === entry.batchId || fileId === fromReference(entry.batchId);
    return this.#batchOf(entry).length > 0 ? fitting.filter(isInBatch) : fitting;
  }

  /** Takes the candidate that the entry reports, or none if that is unclear. Identical payments are interchangeable. */
  takeOneOf(candidates: readonly Payment[], entry: ReportedEntry): Payment | undefined {
    const purpose = normalizeText(entry.purpose);
    const samePurpose = candidates.length > 1 ? candidates.filter((each) => this.#sentPurposeOf(each) === purpose) : [];
    const left = samePurpose.length > 0 ? samePurpose : candidates;

    const isDebit = entry.amountCents < 0;
    const chosen = isDebit ? (left.find((each) => each.status === "PENDING") ?? left[0]) : left.at(-1);
    // A payment that the operator returned by hand is not interchangeable with one that is still out. Only the operator
    // knows whether the entry reports that return or a second one.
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

  /** Takes all payments of the batch or file that a debit names, if the debit is their exact sum. */
  takeBatch(entry: ReportedEntry): Payment[] {
    const batch = this.#batchOf(entry).filter((payment) => !this.#debited.has(payment));
    if (entry.e2eId !== null || totalOf(batch) !== -entry.amountCents) return [];
    for (const payment of batch) this.#debited.add(payment);
    return batch;
  }

  /** Tells whether an unmatched debit could still be an outgoing payment, which must not be charged a second time. */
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

  /** Returns the normalized purpose that the bank was given. It is cached, because each entry compares it again. */
  #sentPurposeOf(payment: Payment): string {
    const purpose = this.#sentPurposes.get(payment) ?? normalizeText(sentPurposeOf(payment));
    this.#sentPurposes.set(payment, purpose);
    return purpose;
  }
}
