import { day, euros, type MessageText, named } from "../../core/messaging/text.ts";
import type { StandingOrderReoccurenceType } from "../../generated/public.ts";
import type { NewOrder } from "./order-rules.ts";
import { isInstant } from "./tables.ts";

// These texts say what a code or a signature approves. The German is in the accusative.

const INTERVAL_WORDS: Readonly<Record<StandingOrderReoccurenceType, MessageText>> = {
  WEEKLY: { de: "wöchentlich", en: "every week" },
  BIWEEKLY: { de: "alle zwei Wochen", en: "every two weeks" },
  MONTHLY: { de: "monatlich", en: "every month" },
  QUARTERLY: { de: "vierteljährlich", en: "every quarter" },
  EVERY_SIX_MONTHS: { de: "halbjährlich", en: "every six months" },
  ANNUALLY: { de: "jährlich", en: "every year" },
};
const NAMED_IN_A_BATCH = 3;

export function describeOrder(order: NewOrder): MessageText {
  const { de, en } = describePayment(order);
  if (isInstant(order)) return { de: `eine Echtzeitüberweisung über ${de}`, en: `an instant transfer of ${en}` };
  if (!order.executeAt) return { de: `eine Überweisung über ${de}`, en: `a transfer of ${en}` };

  const first = day(order.executeAt);
  return order.reoccurrence
    ? describeStandingOrder(order, { de: ` ab ${first.de}`, en: ` from ${first.en}` })
    : { de: `eine Überweisung über ${de} am ${first.de}`, en: `a transfer of ${en} on ${first.en}` };
}

/** Describes a standing order as a change would leave it. */
export function describeChange(changed: NewOrder): MessageText {
  const { de, en } = describeStandingOrder(changed, { de: "", en: "" });
  const next = changed.nextOccurrence && day(changed.nextOccurrence);
  return {
    de: `die Änderung in ${de}, ${next ? `nächste Ausführung am ${next.de}` : "ohne weitere Ausführung"}`,
    en: `a change to ${en}, ${next ? `next run on ${next.en}` : "with no further run"}`,
  };
}

/** Names a batch's first payees, and how much goes to the others. */
export function describeBatch(orders: readonly NewOrder[]): MessageText {
  const [first] = orders;
  if (first && orders.length === 1) return describeOrder(first);

  const parts = orders.slice(0, NAMED_IN_A_BATCH).map(describePayment);
  const others = orders.slice(NAMED_IN_A_BATCH);
  if (others.length > 0) {
    const { de, en } = totalOf(others);
    parts.push({ de: `und ${others.length} weitere über ${de}`, en: `and ${others.length} more of ${en}` });
  }
  const total = totalOf(orders);
  return {
    de: `${orders.length} Überweisungen über insgesamt ${total.de}: ${parts.map((part) => part.de).join(", ")}`,
    en: `${orders.length} transfers of ${total.en} in total: ${parts.map((part) => part.en).join(", ")}`,
  };
}

function describeStandingOrder(order: NewOrder, start: MessageText): MessageText {
  const { de, en } = describePayment(order);
  const interval = INTERVAL_WORDS[order.reoccurrence ?? "MONTHLY"];
  const last = order.lastExecutionDate && day(order.lastExecutionDate);
  return {
    de: `einen Dauerauftrag über ${de}, ${interval.de}${start.de}${last ? ` bis ${last.de}` : ""}`,
    en: `a standing order of ${en}, ${interval.en}${start.en}${last ? ` until ${last.en}` : ""}`,
  };
}

function describePayment({ amountCents, recipient, iban }: NewOrder): MessageText {
  const [amount, payee] = [euros(amountCents), `${named(recipient)} (${iban})`];
  return { de: `${amount.de} an ${payee}`, en: `${amount.en} to ${payee}` };
}

function totalOf(orders: readonly NewOrder[]): MessageText {
  return euros(orders.reduce((sum, order) => sum + order.amountCents, 0));
}
