import { book } from "../../../core/ledger/book.ts";
import type { MutationRefundCardPaymentArgs } from "../../../generated/admin.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { Problem } from "../../../platform/problem.ts";
import {
  type Booked,
  changePayment,
  checkAmounts,
  commitBooking,
  foreignPart,
  requireRepeat,
  withNetwork,
  wrongState,
} from "./change-payment.ts";

/** Refunds all or part of what is settled. Each reference is booked once, and a missing reference counts as one. */
export function refundPayment(ctx: Context, asked: MutationRefundCardPaymentArgs): Promise<Booked> {
  const id = asUuid(asked.authorizationId);
  const cause = `card-refund/${id}/${asked.reference ?? ""}`;

  return changePayment(ctx, id, cause, async (payment, settlements, earlier) => {
    const { settledCents, refundedCents: before } = payment;
    if (settledCents === null) throw wrongState(payment, "has nothing to refund");
    const defaultCents = settledCents - before;
    if (earlier) {
      // A refund of release 0.1.0 counts as "the rest" if nothing is left.
      const rest = { defaultCents: defaultCents + earlier.amountCents, defaultOriginalAmount: null };
      requireRepeat(earlier, earlier.terms ?? rest, asked);
      return { transactionId: earlier.transactionId, payment };
    }

    const amountCents = asked.amount ?? defaultCents;
    if (amountCents <= 0 || (amountCents > defaultCents && !asked.force)) throw refundTooLarge(defaultCents);
    const after = before + amountCents;

    // Euros beyond the settled ones come from a new exchange rate, so they add nothing to the foreign amount.
    const settledForeign = settlements.reduce((sum, part) => sum + (part.originalAmount ?? 0), 0);
    const [from, to] = [Math.min(before, settledCents), Math.min(after, settledCents)];
    const defaultOriginalAmount = foreignPart(settledForeign, settledCents, from, to);
    const entry = {
      type: "CREDIT_PRESENTMENT",
      name: payment.merchant,
      purpose: "Refund",
      reversesCause: (settlements.find((part) => part.amountCents === amountCents) ?? settlements[0])?.cause,
      foreignCurrency: payment.foreignCurrency,
      originalAmount: checkAmounts(payment, after, asked.originalAmount ?? defaultOriginalAmount),
    } as const;
    return commitBooking(
      ctx,
      payment,
      { refundedCents: after },
      { cause, terms: { defaultCents, defaultOriginalAmount } },
      [book([withNetwork(cause, payment.accountId, amountCents, entry)])],
    );
  });
}

function refundTooLarge(leftCents: number): Problem {
  return new Problem(
    "card-payment/refund-too-large",
    `is more than is left of the payment to refund, ${Math.max(0, leftCents)}. More needs an \`amount\` and \`force: true\`.`,
    { field: "amount" },
  );
}
