import { repeatRequest } from "../../core/confirmations/open-confirmations.ts";
import { type ConfirmationRequest, requestCodeOrSignature } from "../../core/confirmations/request-confirmation.ts";
import { createOnce, referenceKeys } from "../../core/idempotency/create-once.ts";
import { selectAccount } from "../../core/ledger/accounts.ts";
import { accountLocked } from "../../core/ledger/book.ts";
import type { UpdateTransferInput } from "../../generated/public.ts";
import type { CustomerContext } from "../../platform/context.ts";
import { invalid, notFound } from "../../platform/problem.ts";
import { onlyRow } from "../../platform/query.ts";
import { startOf } from "../../platform/time.ts";
import { recategorize } from "../transactions/category-rules.ts";
import { changeOrder, retryIfOrderChanged } from "./change-order.ts";
import { checkDay, checkLength, wrongState } from "./order-rules.ts";
import { requireTransfer, selectTransfer } from "./read-transfers.ts";
import { afterAmendment, nextRunOf } from "./schedule/schedule.ts";
import { describeChange } from "./summaries.ts";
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

export async function updateTransfer(
  ctx: CustomerContext,
  input: UpdateTransferInput,
  deviceId?: string,
): Promise<Transfer | ConfirmationRequest> {
  const changedTerm = TERMS.find((name) => (CLEARABLE.has(name) ? input[name] !== undefined : input[name] != null));
  const hasBookkeeping = BOOKKEEPING.some((name) => input[name] !== undefined);
  if (!changedTerm && !hasBookkeeping) throw invalid("transfer", "names nothing to change.");
  if (changedTerm && input.type !== "STANDING_ORDER")
    throw invalid(`transfer.${changedTerm}`, "can be changed only in a STANDING_ORDER.");

  const { confirmationId, created } = await retryIfOrderChanged(() =>
    createOnce(
      ctx,
      { update: input, deviceId },
      [selectTransfer(ctx.customerId, input.id, input.type), selectAccount({ id: ctx.customerId })],
      async (id, [[order], accounts], claim): Promise<Transfer | ConfirmationRequest> => {
        if (!order) throw notFound("transfer", "transfer.id");
        const bookkeeping = bookkeepingOf(order, input);
        if (!changedTerm) {
          const changes = withTaxDateRun(order, bookkeeping);
          await ctx.db.commit([...claim.queries, changeOrder(order, changes)], claim.refusals);
          return { ...order, ...changes };
        }

        const { lockedAt, now } = onlyRow(accounts);
        if (lockedAt) throw accountLocked();
        const payload = { ...termsOf(order, input), ...bookkeeping };
        if (order.status !== "ACTIVE") throw wrongState(order, "changed");
        const summary = describeChange({ ...order, ...withTerms(order, payload, now) });
        const toConfirm = { id, action: "transfer/update", subjectId: order.id, payload, summary, deviceId } as const;
        return requestCodeOrSignature(ctx, toConfirm, claim.queries, claim.refusals);
      },
      referenceKeys(ctx, input.reference, "transfer.reference"),
    ),
  );
  if (created) return created;
  return changedTerm
    ? repeatRequest(ctx, confirmationId, deviceId)
    : requireTransfer(ctx, input.id, input.type, "transfer.id");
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
  return withTerms(order, terms, now);
}

function withTerms(order: Transfer, terms: NewTerms, now: Date): Partial<Transfer> {
  return withTaxDateRun(order, { ...terms, ...afterAmendment({ ...order, ...terms }, order, now) });
}

/** A running order's new tax date is meant for its next run. */
function withTaxDateRun(order: Transfer, changes: Partial<Transfer>): Partial<Transfer> {
  const changed = { ...order, ...changes };
  const isNew = changed.userSelectedBookingDate?.getTime() !== order.userSelectedBookingDate?.getTime();
  return isNew && changed.status === "ACTIVE" ? { ...changes, taxDateFor: startOf(nextRunOf(changed)) } : changes;
}

/** Holds only what the input names, so that an amendment leaves a note or category that is set while it waits. */
function bookkeepingOf(order: Transfer, input: UpdateTransferInput): Partial<Bookkeeping> {
  const { category, userSelectedBookingDate, personalNote } = input;
  return {
    ...((category !== undefined || userSelectedBookingDate !== undefined) && recategorize(order, input, "transfer.")),
    ...(personalNote !== undefined && { personalNote }),
  };
}

/** As in the Kontist API, leaving out `purpose` or `e2eId` clears it. */
function termsOf(order: Transfer, input: UpdateTransferInput): NewTerms {
  if (input.purpose !== order.purpose) checkLength(input.purpose, "purpose", "transfer");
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
