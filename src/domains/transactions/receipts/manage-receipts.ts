import { and, count, eq, inArray, lt, ne, or, sql } from "drizzle-orm";
import { lockAccounts } from "../../../core/ledger/book.ts";
import type { CreateAssetResponse, MutationCreateTransactionAssetArgs } from "../../../generated/public.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context, CustomerContext } from "../../../platform/context.ts";
import type { Job } from "../../../platform/job.ts";
import { limits } from "../../../platform/limits.ts";
import { invalid, notFound, Problem } from "../../../platform/problem.ts";
import { afterCommit, fromNow, mustMatch, orm } from "../../../platform/query.ts";
import { requireTransaction } from "../read-transactions.ts";
import { receipts } from "../tables.ts";
import { fileTypeNamed } from "./file-types.ts";
import { objectKey, type Receipt } from "./receipt.ts";
import { issueSignature, receiptUrl } from "./signed-urls.ts";

const ABANDONED_AFTER_SECONDS = 24 * 60 * 60;
// R2 deletes at most this many files in one call.
const FILES_PER_RUN = 1_000;

const isOwnReceipt = (customerId: string, id: string) =>
  and(eq(receipts.id, asUuid(id)), eq(receipts.accountId, customerId), ne(receipts.status, "DELETED"));
const noReceipt = (): Problem => notFound("receipt", "assetId");

export async function createReceipt(
  ctx: CustomerContext,
  { transactionId, name, filetype }: MutationCreateTransactionAssetArgs,
): Promise<CreateAssetResponse> {
  if (!fileTypeNamed(filetype)) throw invalid("filetype", "must be pdf, jpg, jpeg or png.");
  const transaction = await requireTransaction(ctx, transactionId, "transactionId");

  const id = crypto.randomUUID();
  await ctx.db.commit([
    orm.insert(receipts).values({ id, accountId: ctx.customerId, transactionId: transaction.id, name, filetype }),
  ]);
  return {
    assetId: id,
    url: receiptUrl(ctx, id),
    formData: [{ key: "pass", value: issueSignature(ctx, "upload", id) }],
  };
}

export async function finalizeReceipt({ db, env, customerId }: CustomerContext, id: string): Promise<Receipt> {
  const [receipt] = await db.read(orm.select().from(receipts).where(isOwnReceipt(customerId, id)));
  if (!receipt) throw noReceipt();
  if (!(await env.RECEIPTS.head(objectKey(receipt.id)))) {
    throw new Problem("receipt/not-uploaded", "has no file yet. Post one to its url first.", { field: "assetId" });
  }

  const attached = orm
    .select({ count: count() })
    .from(receipts)
    .where(and(eq(receipts.transactionId, receipt.transactionId), eq(receipts.status, "ATTACHED")));
  await db.commit(
    [
      lockAccounts([customerId]),
      mustMatch(
        orm.update(receipts).set({ status: "ATTACHED" }).where(isOwnReceipt(customerId, id)).returning(),
        noReceipt,
      ),
      orm.execute(sql`select refuse('too_many_receipts') where ${attached} > ${limits.receiptsPerTransaction}`),
    ],
    {
      too_many_receipts: () =>
        invalid("assetId", `is over the limit of ${limits.receiptsPerTransaction} receipts a transaction.`),
    },
  );
  return receipt;
}

export async function deleteReceipt({ db, customerId }: CustomerContext, id: string): Promise<void> {
  const markDeleted = mustMatch(
    orm.update(receipts).set({ status: "DELETED" }).where(isOwnReceipt(customerId, id)).returning(),
    noReceipt,
  );
  await db.commit([afterCommit(markDeleted, ({ env }) => env.RECEIPTS.delete(objectKey(asUuid(id))))]);
}

/** Removes the files of deleted receipts, and of uploads that were never finalized. */
export const removeStrayReceipts: Job = {
  name: "remove-stray-receipts",
  async run({ db, env }: Context) {
    const isStray = and(
      ne(receipts.status, "ATTACHED"),
      or(eq(receipts.status, "DELETED"), lt(receipts.createdAt, fromNow(-ABANDONED_AFTER_SECONDS))),
    );
    const some = orm.select({ id: receipts.id }).from(receipts).where(isStray).limit(FILES_PER_RUN);
    // The rows are marked first, so that no receipt can be finalized after its file has been deleted.
    const [strays] = await db.commit([
      orm
        .update(receipts)
        .set({ status: "DELETED" })
        .where(and(isStray, inArray(receipts.id, some)))
        .returning({ id: receipts.id }),
    ]);
    if (strays.length === 0) return;

    const ids = strays.map((stray) => stray.id);
    await env.RECEIPTS.delete(ids.map(objectKey));
    await db.commit([orm.delete(receipts).where(inArray(receipts.id, ids))]);
  },
};
