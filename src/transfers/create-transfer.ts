import { requestConfirmation } from "../confirmations/request-confirmation.ts";
import type { CreateTransferInput } from "../generated/public.ts";
import { loadAccount } from "../ledger/accounts.ts";
import { insufficientFunds } from "../ledger/book.ts";
import { formatEuros } from "../ledger/money.ts";
import type { CustomerContext } from "../platform/context.ts";
import { invalid } from "../platform/problem.ts";
import { orm } from "../platform/statement.ts";
import { transfers } from "./tables.ts";

/** Stores the order and sends its code. Returns the confirmation's id, which is also the order's. */
export async function createTransfer(ctx: CustomerContext, { amount, ...payee }: CreateTransferInput): Promise<string> {
  const account = await loadAccount(ctx);
  if (payee.iban === account.iban) throw invalid("transfer.iban", "is the account's own IBAN.");
  if (amount > account.availableCents) throw insufficientFunds("transfer.amount");

  const id = crypto.randomUUID();
  const summary = `a transfer of ${formatEuros(amount)} to ${payee.recipient} (${payee.iban})`;
  return requestConfirmation(ctx, { id, action: "transfer/create", subjectId: id, summary }, [
    orm.insert(transfers).values({
      ...payee,
      id,
      accountId: account.id,
      type: "SEPA_TRANSFER",
      status: "AUTHORIZED",
      amountCents: amount,
    }),
  ]);
}
