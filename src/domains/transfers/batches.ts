import { and, eq } from "drizzle-orm";
import { checkCode, subjectOf } from "../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../core/confirmations/commit-confirmed.ts";
import { fundsRefusals } from "../../core/ledger/book.ts";
import type { BatchTransferStatus } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { orm } from "../../platform/query.ts";
import { retryIfOrderChanged } from "./change-order.ts";
import { paySepaTransfers } from "./confirm-transfer.ts";
import { selectPayableOrders } from "./payments/plan-payment.ts";
import { type Transfer, transfers } from "./tables.ts";

// A batch has one of these statuses when all of its transfers agree. Otherwise it is ACCEPTED.
const STATUS_OF_ALL: Partial<Record<Transfer["status"], BatchTransferStatus>> = {
  AUTHORIZED: "CONFIRMATION_REQUIRED",
  BOOKED: "SUCCESSFUL",
  CANCELED: "FAILED",
};

export interface Batch {
  readonly id: string;
  readonly status: BatchTransferStatus;
  readonly transfers: readonly Transfer[];
}

/** Confirms a batch, and debits all of its transfers or none. */
export function confirmBatch(ctx: CustomerContext, confirmationId: string, code: string): Promise<Batch> {
  return retryIfOrderChanged(async () => {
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
  });
}

export async function findBatch({ db, customerId }: CustomerContext, id: string): Promise<Batch | undefined> {
  const isInIt = and(eq(transfers.accountId, customerId), eq(transfers.batchId, asUuid(id)));
  const orders = await db.read(orm.select().from(transfers).where(isInIt).orderBy(transfers.sequence));
  return orders.length > 0 ? toBatch(asUuid(id), orders) : undefined;
}

function toBatch(id: string, orders: readonly Transfer[]): Batch {
  const [status, other] = new Set(orders.map((order) => order.status));
  return { id, status: (status && !other && STATUS_OF_ALL[status]) || "ACCEPTED", transfers: orders };
}
