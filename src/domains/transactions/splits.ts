import { and, eq, not, notInArray } from "drizzle-orm";
import { transactions } from "../../core/ledger/tables.ts";
import type { TransactionSplitInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { mustExist, mustMatch, orm, type Query } from "../../platform/query.ts";
import { checkCategorization } from "./category-rules.ts";
import { commitBookkeeping } from "./commit-bookkeeping.ts";
import { isSplit } from "./conditions.ts";
import { type Bookable, requireTransaction } from "./read-transactions.ts";
import { splits } from "./tables.ts";
import { categoryFrom, checkVatCategoryCode } from "./vat-rules.ts";
import type { Split, TransactionView } from "./view.ts";

type SplitValues = Omit<typeof splits.$inferInsert, "transactionId">;

export async function createSplits(
  ctx: CustomerContext,
  transactionId: string,
  parts: readonly TransactionSplitInput[],
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const transaction = await requireTransaction(ctx, transactionId, "transactionId");
  const isUnsplit = mustExist(
    orm
      .select({ id: transactions.id })
      .from(transactions)
      .where(and(eq(transactions.id, transaction.id), not(isSplit))),
    () => new Problem("split/already-split", "has splits. Update or delete them.", { field: "transactionId" }),
  );
  return commitBookkeeping(ctx, transaction.id, [isUnsplit, ...replaceSplits(transaction, parts)], fields);
}

export async function updateSplits(
  ctx: CustomerContext,
  transactionId: string,
  parts: readonly TransactionSplitInput[],
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const transaction = await requireTransaction(ctx, transactionId, "transactionId");
  return commitBookkeeping(ctx, transaction.id, replaceSplits(transaction, parts), fields);
}

/**
 * Returns the changes that make the parts a transaction's only splits. A part with an id changes that split, and one
 * without is new. An empty list removes them all.
 */
export function replaceSplits(transaction: Bookable, parts: readonly TransactionSplitInput[]): Query[] {
  checkAmounts(transaction, parts);
  const unnamed = new Map(transaction.splits.map((split) => [split.id, split]));
  const added: SplitValues[] = [];
  const updates: Query[] = [];

  for (const [index, part] of parts.entries()) {
    const prefix = `splits[${index}].`;
    if (part.id == null) {
      added.push(toValues(part, undefined, prefix));
      continue;
    }
    const values = toValues(part, takeSplit(unnamed, part.id, prefix), prefix);
    updates.push(mustMatch(orm.update(splits).set(values).where(eq(splits.id, part.id)).returning(), splitRemoved));
  }

  const transactionId = transaction.id;
  const keptIds = parts.flatMap((part) => part.id ?? []);
  return [
    orm.delete(splits).where(and(eq(splits.transactionId, transactionId), notInArray(splits.id, keptIds))),
    ...updates,
    ...(added.length > 0 ? [orm.insert(splits).values(added.map((values) => ({ ...values, transactionId })))] : []),
  ];
}

function checkAmounts({ amount }: Bookable, parts: readonly TransactionSplitInput[]): void {
  const wrongSign = parts.findIndex((part) => Math.sign(part.amount) !== Math.sign(amount));
  if (wrongSign !== -1) {
    const sign = amount > 0 ? "positive" : "negative";
    throw invalid(`splits[${wrongSign}].amount`, `must be ${sign}, like the transaction.`);
  }
  const sum = parts.reduce((total, part) => total + part.amount, 0);
  if (parts.length > 0 && sum !== amount) {
    throw invalid("splits", `must sum to the transaction's ${amount}, but sum to ${sum}.`);
  }
}

function takeSplit(unnamed: Map<number, Split>, id: number, prefix: string): Split {
  const split = unnamed.get(id);
  if (!split) throw invalid(`${prefix}id`, "must be one of this transaction's splits, each named once.");
  unnamed.delete(id);
  return split;
}

/** A split keeps the codes that a part leaves out. It keeps its date only if the part also leaves out the category. */
function toValues(part: TransactionSplitInput, current: Split | undefined, prefix: string): SplitValues {
  const named = categoryFrom(part, current?.category, prefix);
  const { category, userSelectedBookingDate: keptDate } =
    named === undefined && current ? current : { category: named, userSelectedBookingDate: null };
  if (!category) throw invalid(`${prefix}category`, "is required, unless vatRate is given.");

  const userSelectedBookingDate = part.userSelectedBookingDate === undefined ? keptDate : part.userSelectedBookingDate;
  checkCategorization({ category, userSelectedBookingDate }, prefix);
  return {
    amountCents: part.amount,
    category,
    userSelectedBookingDate,
    categoryCode: part.categoryCode,
    vatCategoryCode: checkVatCategoryCode(part.vatCategoryCode, prefix),
  };
}

function splitRemoved(): Problem {
  return new Problem("split/changed-meanwhile", "one of them has just been removed.", { field: "splits" });
}
