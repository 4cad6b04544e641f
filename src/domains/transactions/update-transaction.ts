import { eq } from "drizzle-orm";
import { transactions } from "../../core/ledger/tables.ts";
import type { MutationUpdateTransactionArgs } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { orm } from "../../platform/query.ts";
import { recategorize } from "./category-rules.ts";
import { commitBookkeeping } from "./commit-bookkeeping.ts";
import { requireTransaction } from "./read-transactions.ts";
import { replaceSplits } from "./splits.ts";
import { categoryFrom, checkVatCategoryCode } from "./vat-rules.ts";
import type { TransactionView } from "./view.ts";

export async function updateTransaction(
  ctx: CustomerContext,
  change: MutationUpdateTransactionArgs,
  fields: ReadonlySet<string>,
): Promise<TransactionView> {
  const { userSelectedBookingDate, personalNote, categoryCode, splits } = change;
  if (change.businessAssetInput) {
    throw invalid("businessAssetInput", "is not supported: Kontor keeps no register of business assets.");
  }
  const current = await requireTransaction(ctx, change.id, "id");

  // A new note must not write back a category that a parallel request has just changed.
  const category = categoryFrom(change, current.category, "");
  const isRecategorized = category !== undefined || userSelectedBookingDate !== undefined;
  const values = {
    ...(isRecategorized && recategorize(current, { category, userSelectedBookingDate }, "")),
    personalNote,
    categoryCode,
    vatCategoryCode: checkVatCategoryCode(change.vatCategoryCode, ""),
  };

  const isChange = Object.values(values).some((value) => value !== undefined);
  const changes = [
    ...(isChange ? [orm.update(transactions).set(values).where(eq(transactions.id, current.id))] : []),
    ...(splits === undefined ? [] : replaceSplits(current, splits ?? [])),
  ];
  return commitBookkeeping(ctx, current.id, changes, fields);
}
