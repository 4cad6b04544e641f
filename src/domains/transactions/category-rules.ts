import type { TransactionCategory } from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";

export interface Categorization {
  readonly category?: TransactionCategory | null;
  readonly userSelectedBookingDate?: Date | null;
}

/** Tax is often paid in one period for another, so these can be dated to the period that they belong to. */
export const DATABLE_CATEGORIES: readonly TransactionCategory[] = [
  "TAX_PAYMENT",
  "VAT_PAYMENT",
  "TAX_REFUND",
  "VAT_REFUND",
];

export function isDatable(category: TransactionCategory | null | undefined): boolean {
  return category != null && DATABLE_CATEGORIES.includes(category);
}

export function checkCategorization({ category, userSelectedBookingDate }: Categorization, prefix: string): void {
  if (userSelectedBookingDate != null && !isDatable(category)) {
    throw invalid(
      `${prefix}userSelectedBookingDate`,
      `is allowed only with the categories ${DATABLE_CATEGORIES.join(", ")}.`,
    );
  }
}

/** What is left out stays and null clears, except that a date does not outlive the category that allowed it. */
export function recategorize(
  current: Categorization,
  change: Categorization,
  prefix: string,
): Required<Categorization> {
  const category = change.category === undefined ? (current.category ?? null) : change.category;
  const keptDate = isDatable(category) ? (current.userSelectedBookingDate ?? null) : null;
  const result = {
    category,
    userSelectedBookingDate: change.userSelectedBookingDate === undefined ? keptDate : change.userSelectedBookingDate,
  };
  checkCategorization(result, prefix);
  return result;
}

export const CATEGORIES_WITH_VAT: readonly TransactionCategory[] = ["VAT", "VAT_5", "VAT_7", "VAT_16", "VAT_19"];

/** Income and expenses of the business, which make up its profit. */
export const BUSINESS_CATEGORIES: readonly TransactionCategory[] = [...CATEGORIES_WITH_VAT, "VAT_0", "REVERSE_CHARGE"];
