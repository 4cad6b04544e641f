import { getTableColumns, type SQL, sql } from "drizzle-orm";
import { transactions } from "../../core/ledger/tables.ts";
import type { TransactionCategory, TransactionFilter } from "../../generated/public.ts";
import type { FilterColumns } from "../../platform/filter.ts";
import { CATEGORIES_WITH_VAT } from "./category-rules.ts";

export const isSplit = sql`exists (select from splits where transaction_id = transactions.id)`;
export const hasReceipt = sql`exists (select from receipts where transaction_id = transactions.id and status = 'ATTACHED')`;

/**
 * Tests whether a transaction is in one of the categories. A split transaction is judged by its splits' categories, not
 * by its own.
 */
export function countsAs(categories: readonly TransactionCategory[]): SQL<boolean> {
  const list = sql.param(categories);
  return sql`coalesce(
    (select bool_or(category = any (${list})) from splits where transaction_id = transactions.id),
    transactions.category = any (${list}),
    false
  )`;
}

export const filterColumns: FilterColumns<TransactionFilter> = {
  ...getTableColumns(transactions),
  amount: transactions.amountCents,
  assets: hasReceipt,
  vatAssets: sql`(${hasReceipt} and ${countsAs(CATEGORIES_WITH_VAT)})`,
};
