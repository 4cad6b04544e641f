import { sql } from "drizzle-orm";
import type { PriceList, PriceListInput } from "../../generated/admin.ts";
import type { Context } from "../../platform/context.ts";
import { onlyRow, orm, type Query, toColumnNames } from "../../platform/query.ts";

export function selectPrices(): Query<PriceList[]> {
  return orm
    .select({
      atmCents: sql<number>`atm_cents`,
      foreignCurrencyBasisPoints: sql<number>`foreign_currency_basis_points`,
      cardReplacementCents: sql<number>`card_replacement_cents`,
      directDebitReturnCents: sql<number>`direct_debit_return_cents`,
    })
    .from(sql`prices()`);
}

export async function setPrices({ db }: Context, changes: PriceListInput): Promise<PriceList> {
  // The first query stores the defaults if there is no row yet. The second overwrites only the prices that are given.
  const queries = [
    orm.execute(sql`insert into price_list select * from prices() on conflict do nothing`),
    orm.execute(sql`
      update price_list
      set (atm_cents, foreign_currency_basis_points, card_replacement_cents, direct_debit_return_cents) = (
        select atm_cents, foreign_currency_basis_points, card_replacement_cents, direct_debit_return_cents
        from jsonb_populate_record(price_list, ${JSON.stringify(toColumnNames(changes))})
      )`),
  ];
  return onlyRow(await db.commitAndRead(queries, selectPrices()));
}
