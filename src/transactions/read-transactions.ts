import { and, eq } from "drizzle-orm";
import { transactions } from "../ledger/tables.ts";
import { asUuid } from "../platform/columns.ts";
import type { CustomerContext } from "../platform/context.ts";
import { type Page, type PageArguments, type PagedList, readPage } from "../platform/paging.ts";
import { orm } from "../platform/statement.ts";
import { columnsFor, type TransactionView } from "./view.ts";

const list: PagedList<TransactionView> = {
  name: "transactions",
  at: transactions.bookingDate,
  sequence: transactions.sequence,
  positionOf: (transaction) => ({ at: transaction.bookingDate, sequence: transaction.sequence }),
};

export function listTransactions(
  { db, customerId }: CustomerContext,
  args: PageArguments,
  fields: ReadonlySet<string>,
): Promise<Page<TransactionView>> {
  return readPage(list, args, ({ where, orderBy, limit }) =>
    db.read(
      orm
        .select(columnsFor(fields))
        .from(transactions)
        .where(and(eq(transactions.accountId, customerId), where))
        .orderBy(...orderBy)
        .limit(limit),
    ),
  );
}

export async function findTransaction(
  { db, customerId }: CustomerContext,
  id: string,
  fields: ReadonlySet<string>,
): Promise<TransactionView | undefined> {
  const [transaction] = await db.read(
    orm
      .select(columnsFor(fields))
      .from(transactions)
      .where(and(eq(transactions.accountId, customerId), eq(transactions.id, asUuid(id)))),
  );
  return transaction;
}
