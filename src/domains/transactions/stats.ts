import { eq, sql } from "drizzle-orm";
import { loadAccount } from "../../core/ledger/accounts.ts";
import type { AccountStats } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { asGraphqlInt } from "../../platform/money.ts";
import { orm, type Placeholders, prepared } from "../../platform/query.ts";
import { dayOf } from "../../platform/time.ts";
import { BUSINESS_CATEGORIES } from "./category-rules.ts";
import { categoryTotals } from "./tables.ts";

interface CategoryTotal extends Omit<typeof categoryTotals.$inferSelect, "accountId" | "vatCentsByRate"> {
  /** This is the rate of income tax in the total's year. */
  readonly taxRate: number;
}

const selectTotals = prepared((placeholder: Placeholders<{ customerId: string }>) => {
  const { accountId, year, category, grossCents, incomeCents, vatCents } = categoryTotals;
  const taxRate = sql<number>`coalesce((rates_in(${accountId}, ${year})).tax_rate, 0)`;
  return orm
    .select({ year, category, grossCents, incomeCents, vatCents, taxRate })
    .from(categoryTotals)
    .where(eq(accountId, placeholder.customerId));
});

export async function readStats(ctx: CustomerContext): Promise<AccountStats> {
  const { db, customerId } = ctx;
  const [account, totals] = await Promise.all([loadAccount(ctx), db.read(selectTotals({ customerId }))]);
  const stats = estimate(totals, account.balanceCents, dayOf(account.now).year);
  for (const [field, cents] of Object.entries(stats)) asGraphqlInt(cents, field);
  return stats;
}

/** Estimates the VAT and income tax that are owed. docs/bookkeeping.md explains each figure. */
function estimate(totals: readonly CategoryTotal[], accountBalance: number, thisYear: number): AccountStats {
  const years = [...Map.groupBy(totals, (total) => total.year)].map(([year, ofYear]) => ({
    year,
    ...owedFor(ofYear),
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
  const main = accountBalance - vatTotal - taxTotal;
  // Uncategorized income may turn out to be owed. Uncategorized spending has left the account, and frees nothing.
  const unknownIncome = sum(totals, (total) => (total.category === "NONE" ? total.incomeCents : 0));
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
    unknown: grossOf(totals, "NONE"),
    yours: main - Math.max(0, unknownIncome),
    main,
  };
}

/** Returns what is still owed for one year. Tax payments are negative and refunds are positive, so both are added. */
function owedFor(year: readonly CategoryTotal[]): { vat: number; tax: number } {
  const taxRate = year[0]?.taxRate ?? 0;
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
