import { desc, eq, sql } from "drizzle-orm";
import type { EarlierTaxRates, MutationUpdateTaxSettingsArgs, UserTaxDetails } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { orm, type Query } from "../../platform/query.ts";
import { loadProfile } from "../customers/profile.ts";
import { customers } from "../customers/tables.ts";
import { earlierTaxRates } from "./tables.ts";

/** Changes the settings. A trigger in tax-rates.sql keeps the old rates for the years before the current one. */
export async function updateTaxSettings(
  { db, customerId }: CustomerContext,
  { settings, fromYear }: MutationUpdateTaxSettingsArgs,
): Promise<void> {
  const [hasVatRate, hasTaxRate] = [settings.vatRate !== undefined, settings.taxRate !== undefined];
  if (fromYear != null && !hasVatRate && !hasTaxRate) throw invalid("fromYear", "needs a vatRate or a taxRate.");
  if (Object.keys(settings).length === 0) return;

  const changes: Query[] = [orm.update(customers).set(settings).where(eq(customers.id, customerId))];
  if (fromYear != null) {
    changes.push(orm.execute(sql`select backdate_rates(${customerId}, ${fromYear}, ${hasVatRate}, ${hasTaxRate})`));
  }
  await db.commit(changes, {
    year_not_begun: (thisYear) => invalid("fromYear", `must not be after the current year, ${thisYear}.`),
  });
}

export function listEarlierTaxRates({ db, customerId }: CustomerContext): Promise<EarlierTaxRates[]> {
  const { accountId, untilYear } = earlierTaxRates;
  return db.read(orm.select().from(earlierTaxRates).where(eq(accountId, customerId)).orderBy(desc(untilYear)));
}

export async function readTaxDetails(ctx: CustomerContext): Promise<UserTaxDetails> {
  const { taxRate, vatRate, vatNumber, vatPaymentFrequency } = await loadProfile(ctx);
  const namedRate = vatRate === 0 || vatRate === 19 ? (`VAT_${vatRate}` as const) : null;
  return { taxRate, vatRate: namedRate, vatNumber, vatPaymentFrequency };
}
