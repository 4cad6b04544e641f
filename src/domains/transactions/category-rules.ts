import type { TransactionCategory } from "../../generated/public.ts";
import { invalid } from "../../platform/problem.ts";

export interface Categorization {
  readonly category?: TransactionCategory | null;
  readonly userSelectedBookingDate?: Date | null;
}

/**
 * A transaction in one of these categories can be given another date, because tax is often paid in one period for
 * another.
 */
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

/**
 * Applies a change of category or date. A value that is left out stays, and null clears it. The old date is also
 * cleared if the new category allows none.
 */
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

/** These categories are the income and expenses of the business, which make up its profit. */
export const BUSINESS_CATEGORIES: readonly TransactionCategory[] = [...CATEGORIES_WITH_VAT, "VAT_0", "REVERSE_CHARGE"];
