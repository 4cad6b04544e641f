import { and, gt, gte, isNull, lt, not, type SQL } from "drizzle-orm";
import { Temporal } from "temporal-polyfill";
import { loadAccount } from "../../core/ledger/accounts.ts";
import { transactions } from "../../core/ledger/tables.ts";
import type { FilterPresetInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { dayOf, startOf } from "../../platform/time.ts";
import { BUSINESS_CATEGORIES } from "./category-rules.ts";
import { countsAs, hasReceipt, isSplit } from "./conditions.ts";

const BY_YEAR = "MISSING_TAX_ASSETS";

const presets = new Map([
  ["UNCATEGORIZED", and(isNull(transactions.category), not(isSplit))],
  ["INCOME", gt(transactions.amountCents, 0)],
  ["EXPENSES", lt(transactions.amountCents, 0)],
  [BY_YEAR, and(countsAs(BUSINESS_CATEGORIES), not(hasReceipt))],
]);

/**
 * Lists the presets. The one for missing receipts is offered for this year and for last year, whose tax return is being
 * prepared.
 */
export async function listPresets(ctx: CustomerContext): Promise<{ value: string; year?: number }[]> {
  const { year } = dayOf((await loadAccount(ctx)).now);
  return [...presets.keys()].flatMap((value) =>
    value === BY_YEAR
      ? [
          { value, year },
          { value, year: year - 1 },
        ]
      : [{ value }],
  );
}

export function presetToSql(preset: FilterPresetInput | null | undefined): SQL | undefined {
  if (!preset) return undefined;
  const condition = presets.get(preset.value);
  if (!condition) throw invalid("preset.value", `must be one of ${[...presets.keys()].join(", ")}.`);
  if (preset.year == null) return condition;

  const newYear = (year: number): Date => startOf(new Temporal.PlainDate(year, 1, 1));
  return and(
    condition,
    gte(transactions.bookingDate, newYear(preset.year)),
    lt(transactions.bookingDate, newYear(preset.year + 1)),
  );
}
