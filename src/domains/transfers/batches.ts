import { and, eq } from "drizzle-orm";
import { checkCode, subjectOf } from "../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../core/confirmations/commit-confirmed.ts";
import { fundsRefusals } from "../../core/ledger/book.ts";
import type { BatchTransferStatus } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { orm } from "../../platform/query.ts";
import { paySepaTransfers } from "./confirm-transfer.ts";
import { selectPayableOrders } from "./payments/plan-payment.ts";
import { type Transfer, transfers } from "./tables.ts";

export interface Batch {
  readonly id: string;
  readonly status: BatchTransferStatus;
  readonly transfers: readonly Transfer[];
}

/** Confirms a batch, and debits all of its transfers or none. */
export async function confirmBatch(ctx: CustomerContext, confirmationId: string, code: string): Promise<Batch> {
  const [approval, payables] = await checkCode(ctx, { confirmationId, code, actions: ["batch/create"] }, [
    selectPayableOrders(eq(transfers.batchId, subjectOf(ctx.customerId, confirmationId))).orderBy(transfers.sequence),
  ]);
  if (approval.isRepeat)
    return toBatch(
      approval.subjectId,
      payables.map((payable) => payable.order),
    );

  const { paid, queries } = paySepaTransfers(payables);
  await commitConfirmed(ctx, approval, queries, fundsRefusals("transfers"));
  return toBatch(approval.subjectId, paid);
}

export async function findBatch({ db, customerId }: CustomerContext, id: string): Promise<Batch | undefined> {
  const isInIt = and(eq(transfers.accountId, customerId), eq(transfers.batchId, asUuid(id)));
  const orders = await db.read(orm.select().from(transfers).where(isInIt).orderBy(transfers.sequence));
  return orders.length > 0 ? toBatch(asUuid(id), orders) : undefined;
}

function toBatch(id: string, orders: readonly Transfer[]): Batch {
  const areAll = (status: Transfer["status"]): boolean => orders.every((order) => order.status === status);
  const status = areAll("AUTHORIZED") ? "CONFIRMATION_REQUIRED" : areAll("BOOKED") ? "SUCCESSFUL" : "ACCEPTED";
  return { id, status, transfers: orders };
}
