import { eq, sql } from "drizzle-orm";
import { lockAccounts } from "../../core/ledger/book.ts";
import { transactions } from "../../core/ledger/tables.ts";
import type { MutationUpdateTransactionArgs } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { recategorize } from "./category-rules.ts";
import { requireTransaction, selectTransaction } from "./read-transactions.ts";
import type { TransactionView } from "./view.ts";

export async function updateTransaction(
  ctx: CustomerContext,
  change: MutationUpdateTransactionArgs,
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const current = await requireTransaction(ctx, change.id, "id");
  // A new note must not write back a category that a parallel request has just changed.
  const isRecategorized = change.category !== undefined || change.userSelectedBookingDate !== undefined;
  const values = { ...(isRecategorized && recategorize(current, change, "")), personalNote: change.personalNote };

  const isChange = isRecategorized || change.personalNote !== undefined;
  const changes = isChange ? [orm.update(transactions).set(values).where(eq(transactions.id, current.id))] : [];
  return commitBookkeeping(ctx, current.id, changes, fields);
}

/**
 * Commits changes to a transaction's category, date or splits. Every such change must use this function, which takes
 * the transaction out of the totals behind `stats` and then adds it again.
 */
export async function commitBookkeeping(
  { db, customerId }: CustomerContext,
  id: string,
  changes: readonly Query[],
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const tally = (direction: 1 | -1): Query => orm.execute(sql`select tally(array[${id}::uuid], ${direction})`);
  const batch = [lockAccounts([customerId]), tally(-1), ...changes, tally(1)];
  return onlyRow(await db.commitAndRead(batch, selectTransaction(customerId, id, fields)));
}
