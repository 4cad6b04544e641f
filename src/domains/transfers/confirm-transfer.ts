import { eq, sql } from "drizzle-orm";
import type { Action } from "../../core/confirmations/actions.ts";
import { type Approval, checkCode, subjectOf } from "../../core/confirmations/check-code.ts";
import { commitConfirmed } from "../../core/confirmations/commit-confirmed.ts";
import { fundsRefusals } from "../../core/ledger/book.ts";
import type { TransferType } from "../../generated/public.ts";
import { asUuid } from "../../platform/columns.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { onlyRow, orm, type Placeholders, prepared, type Query } from "../../platform/query.ts";
import { changeOrder, retryIfOrderChanged } from "./change-order.ts";
import { WAITING_FOR_CODE, wrongState } from "./order-rules.ts";
import { type PayableOrder, payNow, selectPayableOrders } from "./payments/plan-payment.ts";
import { beforeFirstRun, ended } from "./schedule/schedule.ts";
import { type Transfer, transfers } from "./tables.ts";
import { type Amendment, amend } from "./update-transfer.ts";

type Changes = Partial<Omit<Transfer, "sequence">>;

const selectSubject = prepared((placeholder: Placeholders<{ customerId: string; confirmationId: string }>) =>
  selectPayableOrders(eq(transfers.id, subjectOf(placeholder.customerId, placeholder.confirmationId))),
);

// This update needs no optimistic lock, because only its confirmation changes the state of a waiting SEPA transfer.
const markPaid = prepared((placeholder: Placeholders<{ ids: string[]; bookedIds: string[] }>) =>
  orm
    .update(transfers)
    .set({ status: sql`case when ${transfers.id} = any (${placeholder.bookedIds}) then 'BOOKED' else 'CONFIRMED' end` })
    .where(sql`${transfers.id} = any (${placeholder.ids})`),
);

/** Confirms a new order, or a change to a standing order, with its SMS code. */
export function confirmTransfer(ctx: CustomerContext, confirmationId: string, code: string): Promise<Transfer> {
  return confirm(ctx, confirmationId, code, ["transfer/create", "transfer/update"]);
}

export function confirmCancellation(
  ctx: CustomerContext,
  type: TransferType,
  confirmationId: string,
  code: string,
): Promise<Transfer> {
  if (type !== "STANDING_ORDER")
    throw invalid("type", "must be STANDING_ORDER. No other kind needs a code to be canceled.");
  return confirm(ctx, confirmationId, code, ["transfer/cancel"]);
}

/**
 * Returns the queries that debit SEPA transfers, and the transfers as they will be after the commit. A transfer to an
 * account at this bank arrives at once.
 */
export function paySepaTransfers(payables: readonly PayableOrder[]): { paid: Transfer[]; queries: Query[] } {
  const paid = payables.map(
    ({ order, payeeAccountId }): Transfer => ({ ...order, status: payeeAccountId ? "BOOKED" : "CONFIRMED" }),
  );
  const bookedIds = paid.filter((order) => order.status === "BOOKED").map((order) => order.id);
  return { paid, queries: [markPaid({ ids: paid.map((order) => order.id), bookedIds }), ...payNow(payables)] };
}

function confirm(
  ctx: CustomerContext,
  confirmationId: string,
  code: string,
  actions: readonly [Action, ...Action[]],
): Promise<Transfer> {
  return retryIfOrderChanged(async () => {
    const subject = selectSubject({ customerId: ctx.customerId, confirmationId: asUuid(confirmationId) });
    const [approval, found] = await checkCode(ctx, { confirmationId, code, actions }, [subject]);
    const payable = onlyRow(found);
    const { order } = payable;
    if (approval.isRepeat) return order;

    if (order.type === "SEPA_TRANSFER") {
      const { paid, queries } = paySepaTransfers([payable]);
      await commitConfirmed(ctx, approval, queries, fundsRefusals("amount"));
      return onlyRow(paid);
    }
    const changes = approvedChanges(approval, payable);
    await commitConfirmed(ctx, approval, [changeOrder(order, changes)]);
    return { ...order, ...changes };
  });
}

function approvedChanges({ action, payload }: Approval, { order, now }: PayableOrder): Changes {
  if (action === "transfer/create") {
    if (order.status !== WAITING_FOR_CODE[order.type]) throw wrongState(order, "confirmed");
    return beforeFirstRun(order);
  }
  const isCancellation = action === "transfer/cancel";
  if (order.status !== "ACTIVE") throw wrongState(order, isCancellation ? "canceled" : "changed");
  return isCancellation ? ended("CANCELED") : amend(order, payload as Amendment, now);
}
