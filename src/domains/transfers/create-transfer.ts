import type { Action } from "../../core/confirmations/actions.ts";
import { requestConfirmation } from "../../core/confirmations/request-confirmation.ts";
import { createOnce } from "../../core/idempotency/create-once.ts";
import { type AccountState, selectAccount } from "../../core/ledger/accounts.ts";
import { accountLocked, insufficientFunds } from "../../core/ledger/book.ts";
import { euros, type MessageText } from "../../core/messaging/text.ts";
import type { CreateSepaTransferInput, CreateTransferInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { insertRows, onlyRow } from "../../platform/query.ts";
import { describeOrder, type NewOrder, toNewOrder } from "./order-rules.ts";
import { transfers } from "./tables.ts";

interface Draft {
  readonly action: Action;
  readonly orders: readonly NewOrder[];
  readonly summary: MessageText;
}

/** Stores the order and sends its code. Returns the confirmation's id, which is also the order's. */
export function createTransfer(ctx: CustomerContext, input: CreateTransferInput): Promise<string> {
  return placeOrders(ctx, input, (id, account) => {
    const order = toNewOrder(id, account, input, "transfer");
    if (order.type === "SEPA_TRANSFER" && order.amountCents > account.availableCents)
      throw insufficientFunds("transfer.amount");
    return { action: "transfer/create", orders: [order], summary: describeOrder(order) };
  });
}

/**
 * Creates a batch of transfers that one SMS code confirms. Returns the confirmation's id, which is also the batch's.
 */
export function createBatch(ctx: CustomerContext, inputs: readonly CreateSepaTransferInput[]): Promise<string> {
  return placeOrders(ctx, inputs, (batchId, account) => {
    const orders = inputs.map((input, index) => ({
      ...toNewOrder(crypto.randomUUID(), account, input, `transfers[${index}]`),
      batchId,
    }));

    let totalCents = 0;
    for (const [index, order] of orders.entries()) {
      totalCents += order.amountCents;
      if (totalCents > account.availableCents) throw insufficientFunds(`transfers[${index}].amount`);
    }
    const [count, total] = [orders.length, euros(totalCents)];
    const summary = {
      de: `${count} ${count === 1 ? "Überweisung" : "Überweisungen"} über insgesamt ${total.de}`,
      en: `${count} ${count === 1 ? "transfer" : "transfers"} of ${total.en} in total`,
    };
    return { action: "batch/create", orders, summary };
  });
}

async function placeOrders(
  ctx: CustomerContext,
  input: object,
  draft: (id: string, account: AccountState) => Draft,
): Promise<string> {
  const reads = [selectAccount({ id: ctx.customerId })] as const;
  const { confirmationId } = await createOnce(ctx, input, reads, async (id, [accounts], claim) => {
    const account = onlyRow(accounts);
    if (account.lockedAt) throw accountLocked();

    const { action, orders, summary } = draft(id, account);
    await requestConfirmation(
      ctx,
      { id, action, subjectId: id, summary },
      [...claim.queries, insertRows(transfers, orders)],
      claim.refusals,
    );
  });
  return confirmationId;
}
