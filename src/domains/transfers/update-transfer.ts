import { type ConfirmationRequest, requestConfirmation } from "../../core/confirmations/request-confirmation.ts";
import type { UpdateTransferInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid } from "../../platform/problem.ts";
import { recategorize } from "../transactions/category-rules.ts";
import { changeOrder, retryIfOrderChanged } from "./change-order.ts";
import { checkDay, describeOrder, wrongState } from "./order-rules.ts";
import { requireTransfer } from "./read-transfers.ts";
import { afterAmendment } from "./schedule/schedule.ts";
import type { Transfer } from "./tables.ts";

type Bookkeeping = Pick<Transfer, "category" | "userSelectedBookingDate" | "personalNote">;
type NewTerms = Pick<Transfer, "amountCents" | "purpose" | "e2eId" | "reoccurrence" | "lastExecutionDate"> &
  Partial<Bookkeeping>;

/**
 * A confirmation stores the new terms in this form. It stores all of them, so that the code approves exactly what its
 * SMS said.
 */
export type Amendment = Omit<NewTerms, "lastExecutionDate" | "userSelectedBookingDate"> & {
  readonly lastExecutionDate: string | null;
  readonly userSelectedBookingDate?: string | null;
};

const TERMS = ["amount", "purpose", "e2eId", "reoccurrence", "lastExecutionDate"] as const;
// Null clears these terms. For the other terms, null is the same as leaving them out.
const CLEARABLE = new Set<string>(["purpose", "e2eId", "lastExecutionDate"]);
const BOOKKEEPING = ["category", "userSelectedBookingDate", "personalNote"] as const;

export function updateTransfer(
  ctx: CustomerContext,
  input: UpdateTransferInput,
): Promise<Transfer | ConfirmationRequest> {
  const changedTerm = TERMS.find((name) => (CLEARABLE.has(name) ? input[name] !== undefined : input[name] != null));
  const hasBookkeeping = BOOKKEEPING.some((name) => input[name] !== undefined);
  if (!changedTerm && !hasBookkeeping) throw invalid("transfer", "names nothing to change.");
  if (changedTerm && input.type !== "STANDING_ORDER")
    throw invalid(`transfer.${changedTerm}`, "can be changed only in a STANDING_ORDER.");

  return retryIfOrderChanged(async () => {
    const order = await requireTransfer(ctx, input.id, input.type, "transfer.id");
    const bookkeeping = hasBookkeeping ? bookkeepingOf(order, input) : {};
    if (changedTerm) return requestAmendment(ctx, order, { ...termsOf(order, input), ...bookkeeping });

    await ctx.db.commit([changeOrder(order, bookkeeping)]);
    return { ...order, ...bookkeeping };
  });
}

/** Returns the changes that a confirmed amendment makes to the order. */
export function amend(order: Transfer, amendment: Amendment, now: Date): Partial<Transfer> {
  const { lastExecutionDate, userSelectedBookingDate, ...rest } = amendment;
  const toDate = (text: string | null): Date | null => (text === null ? null : new Date(text));
  const terms = {
    ...rest,
    lastExecutionDate: toDate(lastExecutionDate),
    ...(userSelectedBookingDate === undefined ? {} : { userSelectedBookingDate: toDate(userSelectedBookingDate) }),
  };
  return { ...terms, ...afterAmendment({ ...order, ...terms }, order, now) };
}

function bookkeepingOf(order: Transfer, input: UpdateTransferInput): Bookkeeping {
  const personalNote = input.personalNote === undefined ? order.personalNote : input.personalNote;
  return { ...recategorize(order, input, "transfer."), personalNote };
}

/** As in the Kontist API, leaving out the purpose or the reference clears it. */
function termsOf(order: Transfer, input: UpdateTransferInput): NewTerms {
  if (input.lastExecutionDate && order.executeAt)
    checkDay(input.lastExecutionDate, order.executeAt, "transfer.lastExecutionDate", "executeAt");
  return {
    amountCents: input.amount ?? order.amountCents,
    purpose: input.purpose ?? null,
    e2eId: input.e2eId ?? null,
    reoccurrence: input.reoccurrence ?? order.reoccurrence,
    lastExecutionDate: input.lastExecutionDate === undefined ? order.lastExecutionDate : input.lastExecutionDate,
  };
}

async function requestAmendment(ctx: CustomerContext, order: Transfer, terms: NewTerms): Promise<ConfirmationRequest> {
  if (order.status !== "ACTIVE") throw wrongState(order, "changed");
  const { de, en } = describeOrder({ ...order, ...terms });
  const summary = { de: `die Änderung in ${de}`, en: `a change to ${en}` };
  return {
    confirmationId: await requestConfirmation(ctx, {
      action: "transfer/update",
      subjectId: order.id,
      payload: terms,
      summary,
    }),
  };
}
