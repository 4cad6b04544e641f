import { onSubmit, textOf } from "../actions.ts";
import { Refusal } from "../api.ts";
import { find } from "../dom.ts";
import { formatCents, formatDate } from "../format.ts";
import { act } from "./act.ts";
import { chosen } from "./customers.ts";
import { ask, operatorApi } from "./operator.ts";

const BOOK = `mutation ($customerId: ID!, $booking: BookingInput!) {
  book(customerId: $customerId, booking: $booking) {
    transactionId
  }
}`;
const NOW = "query ($customerId: ID!) { customer(id: $customerId) { now } }";
const ADVANCE_CLOCK = `mutation ($customerId: ID!, $to: DateTime!) {
  advanceClock(customerId: $customerId, to: $to) {
    now
  }
}`;
const DAY_MS = 24 * 60 * 60 * 1000;

export function offerMoneyAndClock(): void {
  onSubmit(find("#receive form"), (values) =>
    act(find("#receive"), async (call) => {
      const booking = {
        amount: centsIn(values),
        name: textOf(values, "name") || undefined,
        purpose: textOf(values, "purpose") || undefined,
      };
      await call(operatorApi, BOOK, { customerId: chosen().customerId, booking });
      return `Received ${formatCents(booking.amount)}.`;
    }),
  );

  onSubmit(find("#clock form"), (values) =>
    act(find("#clock"), async (call) => {
      const days = textOf(values, "to");
      if (!/^[1-9]\d{0,3}$/.test(days)) throw new Refusal("Enter a whole number of days, from 1 to 9999.", "to");
      const { customerId } = chosen();
      const { customer } = await ask<{ customer: { now: string } }>(operatorApi, NOW, { customerId });
      const to = new Date(Date.parse(customer.now) + Number(days) * DAY_MS);
      const { now } = await call<{ now: string }>(operatorApi, ADVANCE_CLOCK, { customerId, to });
      return `For this customer it is now ${formatDate(now)}.`;
    }),
  );
}

/** The form has euros, with a point or a comma. The API takes cents. */
export function centsIn(values: FormData): number {
  const [, euros, cents = ""] = /^(\d{1,7})(?:[.,](\d{1,2}))?$/.exec(textOf(values, "amount")) ?? [];
  if (euros === undefined) throw new Refusal("Enter an amount such as 12.50, below ten million.", "amount");
  return Number(euros + cents.padEnd(2, "0"));
}
