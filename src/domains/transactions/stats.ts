import { eq } from "drizzle-orm";
import { loadAccount } from "../../core/ledger/accounts.ts";
import type { AccountStats, TaxSettingsInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { asGraphqlInt } from "../../platform/money.ts";
import { orm } from "../../platform/query.ts";
import { dayOf } from "../../platform/time.ts";
import { loadProfile } from "../customers/profile.ts";
import { customers } from "../customers/tables.ts";
import { BUSINESS_CATEGORIES } from "./category-rules.ts";
import { type CategoryTotal, categoryTotals } from "./tables.ts";

export async function readStats(ctx: CustomerContext): Promise<AccountStats> {
  const [account, profile, totals] = await Promise.all([
    loadAccount(ctx),
    loadProfile(ctx),
    ctx.db.read(orm.select().from(categoryTotals).where(eq(categoryTotals.accountId, ctx.customerId))),
  ]);
  const stats = estimate(totals, account.balanceCents, profile.taxRate ?? 0, dayOf(account.now).year);
  for (const [field, cents] of Object.entries(stats)) asGraphqlInt(cents, field);
  return stats;
}

export async function updateTaxSettings(
  { db, customerId }: CustomerContext,
  settings: TaxSettingsInput,
): Promise<void> {
  if (Object.keys(settings).length > 0)
    await db.commit([orm.update(customers).set(settings).where(eq(customers.id, customerId))]);
}

/** Estimates the VAT and income tax that are owed. docs/transactions.md explains each figure. */
function estimate(
  totals: readonly CategoryTotal[],
  accountBalance: number,
  taxRate: number,
  thisYear: number,
): AccountStats {
  const years = [...Map.groupBy(totals, (total) => total.year)].map(([year, ofYear]) => ({
    year,
    ...owedFor(ofYear, taxRate),
  }));
  const current = years.filter(({ year }) => year >= thisYear);
  const past = years.filter(({ year }) => year < thisYear);

  const vatTotal = Math.max(
    0,
    sum(years, ({ vat }) => vat),
  );
  const taxTotal = Math.max(
    0,
    sum(years, ({ tax }) => tax),
  );
  const unknown = grossOf(totals, "NONE");
  const yours = accountBalance - vatTotal - taxTotal - unknown;
  const missing = (owed: number): number => Math.max(0, owed - Math.max(0, accountBalance));

  return {
    accountBalance,
    vatAmount: sum(current, ({ vat }) => vat),
    vatTotal,
    vatMissing: missing(vatTotal),
    taxCurrentYearAmount: sum(current, ({ tax }) => tax),
    taxPastYearsAmount: sum(past, ({ tax }) => tax),
    taxTotal,
    taxMissing: missing(taxTotal),
    unknown,
    yours,
    main: yours + unknown,
  };
}

/** Returns what is still owed for one year. Tax payments are negative and refunds are positive, so both are added. */
function owedFor(year: readonly CategoryTotal[], taxRate: number): { vat: number; tax: number } {
  const vat = sum(year, (total) => total.vatCents);
  const profit = grossOf(year, ...BUSINESS_CATEGORIES) - vat;
  return {
    vat: vat + grossOf(year, "VAT_PAYMENT", "VAT_REFUND"),
    tax: Math.round((Math.max(0, profit) * taxRate) / 100) + grossOf(year, "TAX_PAYMENT", "TAX_REFUND"),
  };
}

function grossOf(totals: readonly CategoryTotal[], ...categories: CategoryTotal["category"][]): number {
  return sum(totals, (total) => (categories.includes(total.category) ? total.grossCents : 0));
}

function sum<Item>(items: readonly Item[], centsOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + centsOf(item), 0);
}
