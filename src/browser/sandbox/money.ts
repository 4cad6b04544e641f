import type { BookingInput } from "../../generated/browser/admin/graphql.ts";
import { onSubmit, textOf } from "../actions.ts";
import { Refusal } from "../api.ts";
import { find } from "../dom.ts";
import { formatCents, formatDate } from "../format.ts";
import { adminOperation, request, required } from "../graphql.ts";
import { act } from "./act.ts";
import { chosen } from "./customers.ts";
import { operatorApi } from "./operator.ts";

const BOOK = adminOperation(`mutation Book($customerId: ID!, $booking: BookingInput!) {
  book(customerId: $customerId, booking: $booking) {
    transactionId
  }
}`);
const NOW = adminOperation(`query CustomerClock($customerId: ID!) { customer(id: $customerId) { now } }`);
const ADVANCE_CLOCK = adminOperation(`mutation AdvanceClock($customerId: ID!, $to: DateTime!) {
  advanceClock(customerId: $customerId, to: $to) {
    now
  }
}`);
const DAY_MS = 24 * 60 * 60 * 1000;

export function setUpMoneyAndClock(): void {
  onSubmit(find("#receive form"), (values) =>
    act(find("#receive"), async (call) => {
      const booking: BookingInput = {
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
      const { customer } = await request(operatorApi, NOW, { customerId });
      const to = new Date(Date.parse(required(customer, "customer").now) + Number(days) * DAY_MS);
      const { advanceClock } = await call(operatorApi, ADVANCE_CLOCK, { customerId, to });
      return `For this customer it is now ${formatDate(advanceClock.now)}.`;
    }),
  );
}

/** Converts the form's amount to cents. It is typed in euros, with a decimal point or a comma. */
export function centsIn(values: FormData): number {
  const [, euros, cents = ""] = /^(\d{1,7})(?:[.,](\d{1,2}))?$/.exec(textOf(values, "amount")) ?? [];
  if (euros === undefined) throw new Refusal("Enter an amount such as 12.50, below ten million.", "amount");
  return Number(euros + cents.padEnd(2, "0"));
}
