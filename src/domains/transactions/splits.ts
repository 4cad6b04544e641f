import { and, eq, not, notInArray } from "drizzle-orm";
import { transactions } from "../../core/ledger/tables.ts";
import type { CreateTransactionSplitsInput, UpdateTransactionSplitsInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { mustExist, mustMatch, orm } from "../../platform/query.ts";
import { checkCategorization } from "./category-rules.ts";
import { isSplit } from "./conditions.ts";
import { type Bookable, requireTransaction } from "./read-transactions.ts";
import { splits } from "./tables.ts";
import { commitBookkeeping } from "./update-transaction.ts";
import type { TransactionView } from "./view.ts";

export async function createSplits(
  ctx: CustomerContext,
  transactionId: string,
  parts: readonly CreateTransactionSplitsInput[],
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const { id } = checkParts(await requireTransaction(ctx, transactionId, "transactionId"), parts);
  const changes = [
    mustExist(
      orm
        .select({ id: transactions.id })
        .from(transactions)
        .where(and(eq(transactions.id, id), not(isSplit))),
      () => new Problem("split/already-split", "has splits. Update or delete them.", { field: "transactionId" }),
    ),
    orm.insert(splits).values(parts.map((part) => ({ ...toColumns(part), transactionId: id }))),
  ];
  return commitBookkeeping(ctx, id, changes, fields);
}

export async function updateSplits(
  ctx: CustomerContext,
  transactionId: string,
  parts: readonly UpdateTransactionSplitsInput[],
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const transaction = checkParts(await requireTransaction(ctx, transactionId, "transactionId"), parts);
  const unnamed = new Set(transaction.splits.map((split) => split.id));
  for (const [index, { id }] of parts.entries()) {
    if (!unnamed.delete(id))
      throw invalid(`splits[${index}].id`, "must be one of this transaction's splits, each named once.");
  }

  const ofThisTransaction = eq(splits.transactionId, transaction.id);
  const changes = [
    orm.delete(splits).where(
      and(
        ofThisTransaction,
        notInArray(
          splits.id,
          parts.map((part) => part.id),
        ),
      ),
    ),
    ...parts.map((part) =>
      mustMatch(orm.update(splits).set(toColumns(part)).where(eq(splits.id, part.id)).returning(), splitRemoved),
    ),
  ];
  return commitBookkeeping(ctx, transaction.id, changes, fields);
}

export async function deleteSplits(
  ctx: CustomerContext,
  transactionId: string,
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const { id } = await requireTransaction(ctx, transactionId, "transactionId");
  return commitBookkeeping(ctx, id, [orm.delete(splits).where(eq(splits.transactionId, id))], fields);
}

function checkParts(transaction: Bookable, parts: readonly CreateTransactionSplitsInput[]): Bookable {
  for (const [index, part] of parts.entries()) {
    if (Math.sign(part.amount) !== Math.sign(transaction.amount)) {
      throw invalid(
        `splits[${index}].amount`,
        `must be ${transaction.amount > 0 ? "positive" : "negative"}, like the transaction.`,
      );
    }
    checkCategorization(part, `splits[${index}].`);
  }
  const sum = parts.reduce((total, part) => total + part.amount, 0);
  if (sum !== transaction.amount)
    throw invalid("splits", `must sum to the transaction's ${transaction.amount}, but sum to ${sum}.`);
  return transaction;
}

function splitRemoved(): Problem {
  return new Problem("split/changed-meanwhile", "one of them has just been removed.", { field: "splits" });
}

function toColumns({
  amount,
  category,
  userSelectedBookingDate,
}: CreateTransactionSplitsInput): Omit<typeof splits.$inferInsert, "transactionId"> {
  return { amountCents: amount, category, userSelectedBookingDate: userSelectedBookingDate ?? null };
}
