import { book } from "../../../core/ledger/book.ts";
import type { MutationRefundCardPaymentArgs } from "../../../generated/admin.ts";
import { asUuid } from "../../../platform/columns.ts";
import type { Context } from "../../../platform/context.ts";
import { Problem } from "../../../platform/problem.ts";
import {
  type Booked,
  type Bookings,
  type CardBooking,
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

  return changePayment(ctx, id, cause, async (payment, bookings) => {
    const { earlier } = bookings;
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
    const defaultOriginalAmount =
      defaultCents > 0
        ? foreignPart(foreignLeft(bookings, settledCents, before), defaultCents, 0, Math.min(amountCents, defaultCents))
        : null;
    const entry = {
      type: "CREDIT_PRESENTMENT",
      name: payment.merchant,
      purpose: "Refund",
      reversesCause: partToReverse(bookings, amountCents)?.cause,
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

/** Chooses the part with exactly that much left to refund, or else the first with more, or else the one with most. */
function partToReverse({ settlements, refunds }: Bookings, amountCents: number): CardBooking | undefined {
  const leftOf = (part: CardBooking): number =>
    part.amountCents -
    sum(
      refunds.filter((refund) => refund.reversesId === part.transactionId),
      "amountCents",
    );
  return (
    settlements.find((part) => leftOf(part) === amountCents) ??
    settlements.find((part) => leftOf(part) > amountCents) ??
    settlements.toSorted((a, b) => leftOf(b) - leftOf(a))[0]
  );
}

/** Returns the foreign amount that is settled and not yet refunded. */
function foreignLeft({ settlements, refunds }: Bookings, settledCents: number, refundedCents: number): number {
  const settled = sum(settlements, "originalAmount");
  // The refunds of release 0.1.0 have no foreign amount, so they count with their share.
  const unlisted = foreignPart(settled, settledCents, 0, refundedCents - sum(refunds, "amountCents")) ?? 0;
  return Math.max(0, settled - unlisted - sum(refunds, "originalAmount"));
}

function sum(bookings: readonly CardBooking[], amount: "amountCents" | "originalAmount"): number {
  return bookings.reduce((total, booking) => total + (booking[amount] ?? 0), 0);
}

function refundTooLarge(leftCents: number): Problem {
  return new Problem(
    "card-payment/refund-too-large",
    `is more than is left of the payment to refund, ${Math.max(0, leftCents)}. More needs an \`amount\` and \`force: true\`.`,
    { field: "amount" },
  );
}
