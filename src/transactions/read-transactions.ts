import { and, eq } from "drizzle-orm";
import type { AccountTransactionsArgs } from "../generated/public.ts";
import { transactions } from "../ledger/tables.ts";
import { asUuid } from "../platform/columns.ts";
import type { CustomerContext } from "../platform/context.ts";
import { filterToSql } from "../platform/filter.ts";
import { type Page, type PagedList, readPage } from "../platform/paging.ts";
import { notFound } from "../platform/problem.ts";
import { orm, type Statement } from "../platform/statement.ts";
import { filterColumns } from "./conditions.ts";
import { presetToSql } from "./presets.ts";
import { columnsFor, type TransactionView } from "./view.ts";

const list: PagedList<TransactionView> = {
  name: "transactions",
  at: transactions.bookingDate,
  sequence: transactions.sequence,
  positionOf: (transaction) => ({ at: transaction.bookingDate, sequence: transaction.sequence }),
};

export function listTransactions(
  { db, customerId }: CustomerContext,
  args: Partial<AccountTransactionsArgs>,
  fields: ReadonlySet<string>,
): Promise<Page<TransactionView>> {
  const wanted = and(filterToSql(args.filter, filterColumns), presetToSql(args.preset));
  return readPage(list, args, ({ where, orderBy, limit }) =>
    db.read(
      orm
        .select(columnsFor(fields))
        .from(transactions)
        .where(and(eq(transactions.accountId, customerId), wanted, where))
        .orderBy(...orderBy)
        .limit(limit),
    ),
  );
}

export function selectTransaction(
  customerId: string,
  id: string,
  fields: ReadonlySet<string>,
): Statement<TransactionView[]> {
  return orm
    .select(columnsFor(fields))
    .from(transactions)
    .where(and(eq(transactions.accountId, customerId), eq(transactions.id, asUuid(id))));
}

export async function findTransaction(
  { db, customerId }: CustomerContext,
  id: string,
  fields: ReadonlySet<string>,
): Promise<TransactionView | undefined> {
  return (await db.read(selectTransaction(customerId, id, fields)))[0];
}

/** What the rules of bookkeeping need to know. */
export type Bookable = Pick<TransactionView, "id" | "amount" | "category" | "userSelectedBookingDate" | "splits">;

export async function requireTransaction(ctx: CustomerContext, id: string, field: string): Promise<Bookable> {
  const transaction = await findTransaction(
    ctx,
    id,
    new Set(["id", "amount", "category", "userSelectedBookingDate", "splits"]),
  );
  if (!transaction) throw notFound("transaction", field);
  return transaction;
}
