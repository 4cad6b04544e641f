import { and, gt, lt, not, type SQL, sql } from "drizzle-orm";
import { loadAccount } from "../../core/ledger/accounts.ts";
import { transactions } from "../../core/ledger/tables.ts";
import type { FilterPresetInput, InsightPresetType } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { dayOf } from "../../platform/time.ts";
import { BUSINESS_CATEGORIES } from "./category-rules.ts";
import { hasItem, hasReceipt, isItemIn } from "./conditions.ts";

const BY_YEAR = "MISSING_TAX_ASSETS";
// This value tests nothing besides the insight. It is not listed, because it needs a type.
const INSIGHT = "INSIGHT";

/** A preset tests the whole transaction, one of its items, or both. */
const presets = new Map<string, { whole?: SQL; item?: SQL }>([
  ["UNCATEGORIZED", { item: sql`item.category is null` }],
  ["INCOME", { whole: gt(transactions.amountCents, 0) }],
  ["EXPENSES", { whole: lt(transactions.amountCents, 0) }],
  [BY_YEAR, { whole: not(hasReceipt), item: isItemIn(BUSINESS_CATEGORIES) }],
]);

const insights: Readonly<Record<InsightPresetType, SQL | undefined>> = {
  INCOME: sql`item.is_income`,
  EXPENSE: sql`not item.is_income`,
  PROFIT_AND_LOSS: undefined,
};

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
  const tests = preset.value === INSIGHT ? {} : presets.get(preset.value);
  if (!tests) throw invalid("preset.value", `must be one of ${[...presets.keys(), INSIGHT].join(", ")}.`);

  const inYear = preset.year == null ? undefined : sql`year_in_berlin(item.counts_at) = ${preset.year}`;
  const onItem = and(tests.item, insightToSql(preset), inYear);
  return and(tests.whole, onItem && hasItem(onItem));
}

function insightToSql({
  value,
  insightPresetType,
  insightWithPrivateTransactions,
}: FilterPresetInput): SQL | undefined {
  if (!insightPresetType) {
    if (value !== INSIGHT && insightWithPrivateTransactions == null) return undefined;
    throw invalid("preset.insightPresetType", `is required with ${INSIGHT} and with insightWithPrivateTransactions.`);
  }
  const isCounted = isItemIn(
    insightWithPrivateTransactions ? [...BUSINESS_CATEGORIES, "PRIVATE"] : BUSINESS_CATEGORIES,
  );
  return and(isCounted, insights[insightPresetType]);
}
