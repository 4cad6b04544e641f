import { fromReference, toReference } from "../../../core/sepa/text.ts";
import { normalizeText } from "../camt/fingerprint.ts";
import { sentPurposeOf, totalOf } from "../files/pain-001.ts";
import type { PaymentFileRow } from "../files/tables.ts";
import { mayBeLessCharge, type SentPayment } from "../outcomes.ts";
import { type Customers, outsideIbansOf, partiesFit } from "./parties.ts";
import type { WorkingEntry } from "./working-entry.ts";

/** A payment of a withdrawn file counts as sent. If the bank pays it after all, it must not go out a second time. */
const wasSent = ({ fileId, claimReference, withdrawnAt }: SentPayment): boolean =>
  (fileId ?? claimReference ?? withdrawnAt) !== null;

export type WithdrawnFile = Pick<PaymentFileRow, "id" | "withdrawnPaymentIds">;

/**
 * Finds the outgoing payment that an entry reports. A payment can be taken once for its debit and once for its return.
 */
export class PaymentFinder {
  readonly #customers: Customers;
  readonly #byId: Map<string, SentPayment>;
  readonly #byE2eId: Map<string | null, SentPayment[]>;
  readonly #byAmount: Map<number, SentPayment[]>;
  readonly #byBatch: Map<string | null, SentPayment[]>;
  readonly #byFile: Map<string | null, SentPayment[]>;
  readonly #debited: Set<SentPayment>;
  readonly #returned: Set<SentPayment>;
  readonly #sentPurposes = new Map<SentPayment, string>();

  constructor(payments: readonly SentPayment[], customers: Customers, withdrawnFiles: readonly WithdrawnFile[]) {
    this.#customers = customers;
    this.#byId = new Map(payments.map((payment) => [payment.id, payment]));
    this.#byE2eId = Map.groupBy(payments, (payment) => payment.sentE2eId);
    this.#byAmount = Map.groupBy(payments, (payment) => payment.amountCents);
    this.#byBatch = Map.groupBy(payments, (payment) => payment.batchId);
    this.#byFile = Map.groupBy(payments, (payment) => payment.fileId && toReference(payment.fileId));
    for (const { id, withdrawnPaymentIds } of withdrawnFiles) {
      const left = withdrawnPaymentIds?.flatMap((paymentId) => this.#byId.get(paymentId) ?? []) ?? [];
      this.#byFile.set(toReference(id), [...(this.#byFile.get(toReference(id)) ?? []), ...left]);
    }
    this.#debited = new Set(payments.filter((payment) => payment.debitEntryId ?? payment.refundedDebit));
    this.#returned = new Set(payments.filter((payment) => payment.returnEntryId));
  }

  /** Returns the payment that the entry names by `InstrId`. Kontor sets that reference, so no customer can forge it. */
  named(entry: WorkingEntry): SentPayment | undefined {
    return this.#byId.get(fromReference(entry.instructionId ?? null) ?? "");
  }

  /**
   * Returns the payments that fit the entry, oldest first. It omits those whose debit or return was already reported.
   */
  candidates(entry: WorkingEntry): SentPayment[] {
    const taken = this.#takenFor(entry);
    const cents = Math.abs(entry.amountCents);
    const isOpen = (payment: SentPayment): boolean => wasSent(payment) && !taken.has(payment);
    // The bank may take a charge from a return, or add one to a debit. It then states the payment's own amount.
    const hasAmount = ({ amountCents }: SentPayment): boolean =>
      amountCents === cents || (amountCents === entry.statedCents && amountCents > cents === entry.amountCents > 0);
    const named = this.named(entry);
    if (named) {
      const fitsAmount = hasAmount(named) || (entry.kind === "RETURN" && mayBeLessCharge(cents, named.amountCents));
      return fitsAmount && isOpen(named) ? [named] : [];
    }

    const fits = partiesFit(entry, this.#customers);
    const fitting = this.#sharingAReference(entry).filter(
      (each) => isOpen(each) && hasAmount(each) && fits(each.accountId, each.iban),
    );
    const batch = this.#batchOf(entry);
    return batch.length > 0 ? fitting.filter((payment) => batch.includes(payment)) : fitting;
  }

  /** Takes the candidate that the entry reports, or none if that is unclear. Identical payments are interchangeable. */
  takeOneOf(candidates: readonly SentPayment[], entry: WorkingEntry): SentPayment | undefined {
    const purpose = normalizeText(entry.purpose);
    const samePurpose = candidates.length > 1 ? candidates.filter((each) => this.#sentPurposeOf(each) === purpose) : [];
    const left = samePurpose.length > 0 ? samePurpose : candidates;

    const isDebit = entry.amountCents < 0;
    const chosen = isDebit ? (left.find((each) => each.status === "PENDING") ?? left[0]) : left.at(-1);
    // A payment that the operator returned by hand is not interchangeable with one that is still out. Only the operator
    // knows whether the entry reports that return or a second one.
    const isAlike = (other: SentPayment): boolean =>
      other.accountId === chosen?.accountId &&
      other.amountCents === chosen.amountCents &&
      other.iban === chosen.iban &&
      other.purpose === chosen.purpose &&
      other.e2eId === chosen.e2eId &&
      (isDebit || (other.status === "RETURNED") === (chosen.status === "RETURNED"));
    if (!chosen || !left.every(isAlike)) return undefined;

    this.#takenFor(entry).add(chosen);
    return chosen;
  }

  /**
   * Takes the payments of the batch or file that a debit names, if the debit is their exact sum. Some banks debit the
   * payments that they reject and credit them back, and others leave them out.
   */
  takeBatch(entry: WorkingEntry): SentPayment[] {
    if (entry.e2eId !== null) return [];
    const gross = this.#batchOf(entry).filter((payment) => !this.#debited.has(payment));
    const lessRejected = gross.filter(({ status, returnEntryId }) => status !== "RETURNED" || returnEntryId !== null);
    const lessReturned = gross.filter(({ status }) => status !== "RETURNED");
    const batch = [gross, lessRejected, lessReturned].find((some) => totalOf(some) === -entry.amountCents) ?? [];
    for (const payment of batch) this.#debited.add(payment);
    return batch;
  }

  #takenFor(entry: WorkingEntry): Set<SentPayment> {
    return entry.amountCents < 0 ? this.#debited : this.#returned;
  }

  #batchOf({ batchId }: WorkingEntry): SentPayment[] {
    return batchId === null ? [] : (this.#byBatch.get(batchId) ?? this.#byFile.get(batchId) ?? []);
  }

  #sharingAReference(entry: WorkingEntry): SentPayment[] {
    const { e2eId, amountCents } = entry;
    if (e2eId !== null) {
      return this.#byE2eId.get(e2eId) ?? this.#byE2eId.get(toReference(fromReference(e2eId) ?? "")) ?? [];
    }
    const payees = outsideIbansOf(entry, this.#customers);
    return this.#byAmount.get(Math.abs(amountCents))?.filter((payment) => payees.includes(payment.iban)) ?? [];
  }

  /** Returns the normalized purpose that the bank was given. It is cached, because each entry compares it again. */
  #sentPurposeOf(payment: SentPayment): string {
    const purpose = this.#sentPurposes.get(payment) ?? normalizeText(sentPurposeOf(payment));
    this.#sentPurposes.set(payment, purpose);
    return purpose;
  }
}
