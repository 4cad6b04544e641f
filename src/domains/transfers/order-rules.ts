import type { AccountState } from "../../core/ledger/accounts.ts";
import { fitsSepa } from "../../core/sepa/text.ts";
import type { CreateTransferInput, TransferStatus, TransferType } from "../../generated/public.ts";
import { invalid, Problem } from "../../platform/problem.ts";
import { dayOf, startOf } from "../../platform/time.ts";
import { checkCategorization } from "../transactions/category-rules.ts";
import type { Transfer, transfers } from "./tables.ts";

export type NewOrder = typeof transfers.$inferInsert;

export const WAITING_FOR_CODE: Readonly<Record<TransferType, TransferStatus>> = {
  SEPA_TRANSFER: "AUTHORIZED",
  INSTANT_CREDIT_TRANSFER: "AUTHORIZED",
  TIMED_ORDER: "CONFIRMATION_REQUIRED",
  STANDING_ORDER: "CREATED",
};

const MADE_BY: Readonly<Record<TransferType, string>> = {
  SEPA_TRANSFER: "neither executeAt nor reoccurrence",
  INSTANT_CREDIT_TRANSFER: "neither executeAt nor reoccurrence",
  TIMED_ORDER: "executeAt and no reoccurrence",
  STANDING_ORDER: "a reoccurrence",
};
const SEPA_LENGTHS = { recipient: 70, purpose: 140 };
const LATEST_DAY = new Date("2200-01-01T00:00:00Z");

/** Checks the rules that `@constraint` cannot state. `field` is the input's path, such as `transfers[2]`. */
export function toNewOrder(
  id: string,
  account: AccountState,
  { amount, type: statedType, reference: _, ...input }: CreateTransferInput,
  field: string,
): NewOrder {
  if (input.iban === account.iban) throw invalid(`${field}.iban`, "is the account's own IBAN.");
  checkCategorization(input, `${field}.`);
  checkLength(input.recipient, "recipient", field);
  checkLength(input.purpose, "purpose", field);

  const atOnce = statedType === "INSTANT_CREDIT_TRANSFER" ? statedType : "SEPA_TRANSFER";
  const type = input.reoccurrence ? "STANDING_ORDER" : input.executeAt ? "TIMED_ORDER" : atOnce;
  if (statedType && statedType !== type)
    throw invalid(`${field}.type`, `is ${statedType}, which takes ${MADE_BY[statedType]}.`);
  const executeAt = type === atOnce ? null : (input.executeAt ?? startOf(dayOf(account.now)));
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

/** Throws if a text would be cut on its way to another bank. `field` is the path of the input that holds it. */
export function checkLength(text: string | null | undefined, name: keyof typeof SEPA_LENGTHS, field: string): void {
  const most = SEPA_LENGTHS[name];
  if (text && !fitsSepa(text, most))
    throw invalid(
      `${field}.${name}`,
      `has more than ${most} characters when it is spelled in SEPA's alphabet. Shorten it.`,
    );
}

export function isPaidAtOnce({ type }: Pick<Transfer, "type">): boolean {
  return type === "SEPA_TRANSFER" || type === "INSTANT_CREDIT_TRANSFER";
}

export function wrongState({ type, status }: Transfer, action: "confirmed" | "changed" | "canceled"): Problem {
  const code = ({ confirmed: "not-confirmable", changed: "not-changeable", canceled: "not-cancelable" } as const)[
    action
  ];
  return new Problem(`transfer/${code}`, `A ${type} that is ${status} cannot be ${action}.`);
}
