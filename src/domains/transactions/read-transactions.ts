import { and, eq, type Placeholder, type SQL } from "drizzle-orm";
import { transactions } from "../../core/ledger/tables.ts";
import type { AccountTransactionsArgs } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { filterToSql } from "../../platform/filter.ts";
import { type Page, type PagedList, readPage } from "../../platform/paging.ts";
import { notFound } from "../../platform/problem.ts";
import { orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { loadProfile } from "../customers/profile.ts";
import { filterColumns } from "./conditions.ts";
import { presetToSql } from "./presets.ts";
import { columns, columnsFor, type TransactionView, type TransactionWith } from "./view.ts";

const list: PagedList<TransactionView> = {
  name: "transactions",
  at: transactions.bookingDate,
  sequence: transactions.sequence,
  positionOf: (transaction) => ({ at: new Date(transaction.bookingDate), sequence: transaction.sequence }),
};

export async function listTransactions(
  ctx: CustomerContext,
  args: Partial<AccountTransactionsArgs>,
  fields: ReadonlySet<string>,
): Promise<Page<TransactionView>> {
  const { db, customerId } = ctx;
  const wanted = and(filterToSql(args.filter, filterColumns), presetToSql(args.preset));
  const [found] = await Promise.all([
    readPage(list, args, (page) =>
      db.read(
        page.isNewest && !wanted
          ? newestWith(fields, page.orderBy)({ customerId, limit: page.limit })
          : selectPage(
              fields,
              and(eq(transactions.accountId, customerId), wanted, page.where),
              page.orderBy,
              page.limit,
            ),
      ),
    ),
    args.publicId != null && requireOwnAccount(ctx, args.publicId),
  ]);
  return found;
}

async function requireOwnAccount(ctx: CustomerContext, publicId: string): Promise<void> {
  if ((await loadProfile(ctx)).publicId !== publicId) throw notFound("account", "publicId");
}

const selectPage = (fields: ReadonlySet<string>, where: SQL | undefined, orderBy: SQL[], limit: number | Placeholder) =>
  orm
    .select(columnsFor(fields))
    .from(transactions)
    .where(where)
    .orderBy(...orderBy)
    .limit(limit);

type NewestValues = { customerId: string; limit: number };

const MAX_PREPARED_QUERIES = 200;
const preparedByFields = new Map<string, (values: NewestValues) => Query<TransactionView[]>>();

/**
 * Returns the query for the newest page, which is the most common read. It is prepared once for each set of fields that
 * clients ask for.
 */
function newestWith(fields: ReadonlySet<string>, orderBy: SQL[]): (values: NewestValues) => Query<TransactionView[]> {
  const key = [...fields].join();
  let query = preparedByFields.get(key);
  if (!query) {
    if (preparedByFields.size >= MAX_PREPARED_QUERIES) preparedByFields.clear();
    query = prepared((placeholder: Placeholders<NewestValues>) =>
      selectPage(fields, eq(transactions.accountId, placeholder.customerId), orderBy, placeholder.limit),
    );
    preparedByFields.set(key, query);
  }
  return query;
}

export function selectTransaction(
  customerId: string,
  id: string,
  fields: ReadonlySet<string>,
): Query<TransactionView[]> {
  return orm.select(columnsFor(fields)).from(transactions).where(isOwn(customerId, id));
}

export async function findTransaction(
  { db, customerId }: CustomerContext,
  id: string,
  fields: ReadonlySet<string>,
): Promise<TransactionView | undefined> {
  return (await db.read(selectTransaction(customerId, id, fields)))[0];
}

/** The bookkeeping rules need these columns of a transaction. */
export type Bookable = TransactionWith<"id" | "amount" | "category" | "userSelectedBookingDate" | "splits">;

export async function requireTransaction(
  { db, customerId }: CustomerContext,
  transactionId: string,
  field: string,
): Promise<Bookable> {
  const { id, amount, category, userSelectedBookingDate, splits } = columns;
  const [transaction] = await db.read(
    orm
      .select({ id, amount, category, userSelectedBookingDate, splits })
      .from(transactions)
      .where(isOwn(customerId, transactionId)),
  );
  if (!transaction) throw notFound("transaction", field);
  return transaction;
}

function isOwn(customerId: string, id: string): SQL | undefined {
  return and(eq(transactions.accountId, customerId), eq(transactions.id, asUuid(id)));
}
