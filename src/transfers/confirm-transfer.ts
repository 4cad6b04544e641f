import { eq } from "drizzle-orm";
import { carryOut } from "../confirmations/carry-out.ts";
import { checkCode, subjectOf } from "../confirmations/check-code.ts";
import { selectCustomer } from "../customers/find-customer.ts";
import { book, fundsRefusals, type Side } from "../ledger/book.ts";
import { accounts } from "../ledger/tables.ts";
import type { CustomerContext } from "../platform/context.ts";
import { onlyRow, orm } from "../platform/statement.ts";
import { type Transfer, transfers } from "./tables.ts";

export async function confirmTransfer(ctx: CustomerContext, confirmationId: string, code: string): Promise<Transfer> {
  const [approval, found, senders] = await checkCode(ctx, { confirmationId, code, actions: ["transfer/create"] }, [
    orm
      .select({ transfer: transfers, payeeId: accounts.id })
      .from(transfers)
      .leftJoin(accounts, eq(accounts.iban, transfers.iban))
      .where(eq(transfers.id, subjectOf(ctx.customerId, confirmationId))),
    selectCustomer(ctx.customerId),
  ]);
  const { transfer, payeeId } = onlyRow(found);
  const sender = onlyRow(senders);

  const shared = { type: "SEPA_CREDIT_TRANSFER", purpose: transfer.purpose, e2eId: transfer.e2eId } as const;
  const from: Side = { accountId: sender.id, entry: { ...shared, name: transfer.recipient, iban: transfer.iban } };
  const to: Side = payeeId
    ? { accountId: payeeId, entry: { ...shared, name: `${sender.firstName} ${sender.lastName}`, iban: sender.iban } }
    : { bankAccount: "payments_in_transit" };
  const status = payeeId ? "BOOKED" : "CONFIRMED";

  await carryOut(
    ctx,
    approval,
    [
      orm.update(transfers).set({ status }).where(eq(transfers.id, transfer.id)),
      book([{ cause: `transfer/${transfer.id}`, from, to, amountCents: transfer.amountCents, needsFunds: true }]),
    ],
    fundsRefusals("amount"),
  );
  return { ...transfer, status };
}
