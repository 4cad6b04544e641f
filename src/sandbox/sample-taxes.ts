import type { Entry } from "../core/ledger/book.ts";
import { BUSINESS_CATEGORIES } from "../domains/transactions/category-rules.ts";
import { dayOf, startOf } from "../platform/time.ts";
import { SAMPLE_PROFILE } from "./sample-profile.ts";

type Tax = "VAT_PAYMENT" | "TAX_PAYMENT";

// Only a part of the running year's debt is paid, because later expenses lower it.
const PREPAID_SHARE = 0.5;
const MIN_PAYMENT_EUROS = 300;

/** Follows what a sample history owes for last year and this year, so that its tax payments fit its profit. */
export class SampleTaxes {
  readonly #newYear: Date;
  readonly #lastYear: Record<Tax, number> = { VAT_PAYMENT: 0, TAX_PAYMENT: 0 };
  readonly #thisYear: Record<Tax, number> = { VAT_PAYMENT: 0, TAX_PAYMENT: 0 };
  #spendableCents = 0;

  constructor(now: Date) {
    this.#newYear = startOf(dayOf(now).with({ month: 1, day: 1 }));
  }

  /** This is the balance less what is owed, and less the income that has no category. */
  get freeCents(): number {
    const owed = [...Object.values(this.#lastYear), ...Object.values(this.#thisYear)];
    return owed.reduce((free, cents) => free - Math.max(0, cents), this.#spendableCents);
  }

  add(amountCents: number, { category, userSelectedBookingDate, bookingDate }: Entry): void {
    if (category || amountCents < 0) this.#spendableCents += amountCents;
    const owed = this.#owedAt(userSelectedBookingDate ?? bookingDate ?? this.#newYear);
    if (category === "VAT_PAYMENT" || category === "TAX_PAYMENT") owed[category] += amountCents;
    if (!category || !BUSINESS_CATEGORIES.includes(category)) return;

    const rate = Number(category.replace("VAT_", "")) || 0;
    const vatCents = (amountCents * rate) / (100 + rate);
    owed.VAT_PAYMENT += vatCents;
    owed.TAX_PAYMENT += ((amountCents - vatCents) * SAMPLE_PROFILE.taxRate) / 100;
  }

  /** Returns the payment that is due on a date, if any is. After New Year, last year's debt is paid first. */
  due(tax: Tax, date: Date): { cents: number; entry: Partial<Entry> } | undefined {
    const arrears = date < this.#newYear ? 0 : payable(this.#lastYear[tax]);
    if (arrears) return { cents: arrears, entry: { userSelectedBookingDate: new Date(this.#newYear.getTime() - 1) } };
    const cents = payable(this.#owedAt(date)[tax] * PREPAID_SHARE);
    return cents ? { cents, entry: {} } : undefined;
  }

  #owedAt(date: Date): Record<Tax, number> {
    return date < this.#newYear ? this.#lastYear : this.#thisYear;
  }
}

/** Rounds down to whole euros, less one for the rounding of VAT. A small debt waits. */
function payable(cents: number): number {
  const euros = Math.floor(cents / 100) - 1;
  return euros < MIN_PAYMENT_EUROS ? 0 : euros * 100;
}
