import type { AccountState } from "../../core/ledger/accounts.ts";
import { day, euros, type MessageText, named } from "../../core/messaging/text.ts";
import type {
  CreateTransferInput,
  StandingOrderReoccurenceType,
  TransferStatus,
  TransferType,
} from "../../generated/public.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { dayOf, startOf } from "../../platform/time.ts";
import { checkCategorization } from "../transactions/category-rules.ts";
import type { Transfer, transfers } from "./tables.ts";

export type NewOrder = typeof transfers.$inferInsert;

export const WAITING_FOR_CODE: Readonly<Record<TransferType, TransferStatus>> = {
  SEPA_TRANSFER: "AUTHORIZED",
  TIMED_ORDER: "CONFIRMATION_REQUIRED",
  STANDING_ORDER: "CREATED",
};

const INTERVAL_WORDS: Readonly<Record<StandingOrderReoccurenceType, MessageText>> = {
  MONTHLY: { de: "monatlich", en: "every month" },
  QUARTERLY: { de: "vierteljährlich", en: "every quarter" },
  EVERY_SIX_MONTHS: { de: "halbjährlich", en: "every six months" },
  ANNUALLY: { de: "jährlich", en: "every year" },
};
const LATEST_DAY = new Date("2200-01-01T00:00:00Z");

/** Checks the rules that `@constraint` cannot state. `field` is the input's path, such as `transfers[2]`. */
export function toNewOrder(
  id: string,
  account: AccountState,
  { amount, ...input }: CreateTransferInput,
  field: string,
): NewOrder {
  if (input.iban === account.iban) throw invalid(`${field}.iban`, "is the account's own IBAN.");
  checkCategorization(input, `${field}.`);

  const type = input.reoccurrence ? "STANDING_ORDER" : input.executeAt ? "TIMED_ORDER" : "SEPA_TRANSFER";
  const executeAt = type === "SEPA_TRANSFER" ? null : (input.executeAt ?? startOf(dayOf(account.now)));
  if (executeAt) checkDay(executeAt, account.now, `${field}.executeAt`, "today");
  if (input.lastExecutionDate) {
    if (!input.reoccurrence || !executeAt) throw invalid(`${field}.lastExecutionDate`, "needs a reoccurrence.");
    checkDay(input.lastExecutionDate, executeAt, `${field}.lastExecutionDate`, "executeAt");
  }
  return { ...input, id, accountId: account.id, type, status: WAITING_FOR_CODE[type], amountCents: amount, executeAt };
}

/** Throws if a moment is on an earlier day than `earliest`, or too far ahead. Days are counted in Berlin. */
export function checkDay(moment: Date, earliest: Date, field: string, nameOfEarliest: string): void {
  if (moment < startOf(dayOf(earliest)))
    throw invalid(field, `must not be before ${nameOfEarliest}, ${dayOf(earliest)}.`);
  if (moment > LATEST_DAY) throw invalid(field, "must be before the year 2200.");
}

/** Describes an order for the SMS that asks to confirm it. The German is in the accusative. */
export function describeOrder({
  amountCents,
  recipient,
  iban,
  executeAt,
  lastExecutionDate,
  reoccurrence,
}: NewOrder): MessageText {
  const [amount, payee] = [euros(amountCents), `${named(recipient)} (${iban})`];
  const [de, en] = [`über ${amount.de} an ${payee}`, `of ${amount.en} to ${payee}`];
  if (!executeAt) return { de: `eine Überweisung ${de}`, en: `a transfer ${en}` };

  const first = day(executeAt);
  if (!reoccurrence) return { de: `eine Überweisung ${de} am ${first.de}`, en: `a transfer ${en} on ${first.en}` };

  const [interval, last] = [INTERVAL_WORDS[reoccurrence], lastExecutionDate && day(lastExecutionDate)];
  return {
    de: `einen Dauerauftrag ${de}, ${interval.de} ab ${first.de}${last ? ` bis ${last.de}` : ""}`,
    en: `a standing order ${en}, ${interval.en} from ${first.en}${last ? ` until ${last.en}` : ""}`,
  };
}

export function wrongState({ type, status }: Transfer, action: "confirmed" | "changed" | "canceled"): Problem {
  const code = ({ confirmed: "not-confirmable", changed: "not-changeable", canceled: "not-cancelable" } as const)[
    action
  ];
  return new Problem(`transfer/${code}`, `A ${type} that is ${status} cannot be ${action}.`);
}
