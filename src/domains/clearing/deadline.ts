import { Temporal } from "temporal-polyfill";
import { nextOpenDay } from "../../core/sepa/target-days.ts";
import type { BankEntry } from "./tables.ts";

// The SEPA rulebooks allow this many business days after settlement for a return to be settled.
const CORE_DAYS = 5;
const BUSINESS_DAYS = 3;

/** Returns the last day on which the partner bank can settle a direct debit's return, such as `2028-02-29`. */
export function returnDeadlineOf({ day, isBusiness }: Pick<BankEntry, "day" | "isBusiness">): string {
  let deadline = Temporal.PlainDate.from(day);
  for (let left = isBusiness ? BUSINESS_DAYS : CORE_DAYS; left > 0; left -= 1)
    deadline = nextOpenDay(deadline.add({ days: 1 }));
  return deadline.toString();
}
