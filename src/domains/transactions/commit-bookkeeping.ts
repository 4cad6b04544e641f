import { sql } from "drizzle-orm";
import { lockAccounts } from "../../core/ledger/book.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { onlyRow, orm, type Query } from "../../platform/query.ts";
import { selectTransaction } from "./read-transactions.ts";
import type { TransactionView } from "./view.ts";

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
  // A trigger copies the change to the transaction's order. Every other writer locks an order before its account.
  const lockOrder = orm.execute(sql`
    select from transfers
    where id = (select order_paid_by(movement_id) from transactions where id = ${id}) and account_id = ${customerId}
    for no key update`);
  const batch = [lockOrder, lockAccounts([customerId]), tally(-1), ...changes, tally(1)];
  return onlyRow(await db.commitAndRead(batch, selectTransaction(customerId, id, fields)));
}
