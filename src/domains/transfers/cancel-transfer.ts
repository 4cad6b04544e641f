import { type ConfirmationRequest, requestConfirmation } from "../../core/confirmations/request-confirmation.ts";
import type { TransferStatus, TransferType } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { changeOrder, retryIfOrderChanged } from "./change-order.ts";
import { describeOrder, wrongState } from "./order-rules.ts";
import { requireTransfer } from "./read-transfers.ts";
import { ended } from "./schedule/schedule.ts";
import type { Transfer } from "./tables.ts";

const CANCELABLE_AT_ONCE: readonly TransferStatus[] = ["CREATED", "CONFIRMATION_REQUIRED", "SCHEDULED"];

export function cancelTransfer(
  ctx: CustomerContext,
  id: string,
  type: TransferType,
): Promise<Transfer | ConfirmationRequest> {
  return retryIfOrderChanged(async () => {
    const order = await requireTransfer(ctx, id, type, "id");

    // Ending a running standing order is an amendment, which needs a second factor (PSD2 RTS, article 14).
    if (order.status === "ACTIVE") {
      const { de, en } = describeOrder(order);
      const summary = { de: `die Kündigung für ${de}`, en: `canceling ${en}` };
      return {
        confirmationId: await requestConfirmation(ctx, { action: "transfer/cancel", subjectId: order.id, summary }),
      };
    }
    if (!CANCELABLE_AT_ONCE.includes(order.status)) throw wrongState(order, "canceled");

    await ctx.db.commit([changeOrder(order, ended("CANCELED"))]);
    return { ...order, ...ended("CANCELED") };
  });
}
