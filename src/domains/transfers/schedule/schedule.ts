import { Temporal } from "temporal-polyfill";
import { nextOpenDay } from "../../../core/sepa/target-days.ts";
import type { StandingOrderReoccurenceType } from "../../../generated/public.ts";
import { dayOf, startOf } from "../../../platform/time.ts";
import type { Transfer } from "../tables.ts";

export type Terms = Pick<Transfer, "executeAt" | "lastExecutionDate" | "reoccurrence">;
/** These columns say how far an order has come in its schedule. */
export type Progress = Pick<Transfer, "status" | "nextRunMonth" | "nextOccurrence">;

const MONTHS_BETWEEN_RUNS: Readonly<Record<StandingOrderReoccurenceType, number>> = {
  MONTHLY: 1,
  QUARTERLY: 3,
  EVERY_SIX_MONTHS: 6,
  ANNUALLY: 12,
};

export function ended(status: Transfer["status"]): Progress {
  return { status, nextRunMonth: null, nextOccurrence: null };
}

export function beforeFirstRun(terms: Terms): Progress {
  return waitingFor(terms, 0);
}

/**
 * Returns an order's progress after a run. A standing order goes on to its next run whether or not this one was paid.
 */
export function afterRun(terms: Terms, month: number, wasPaid: boolean): Progress {
  if (!terms.reoccurrence) return ended(wasPaid ? "EXECUTED" : "FAILED");
  return waitingFor(terms, month + MONTHS_BETWEEN_RUNS[terms.reoccurrence]);
}

/**
 * Returns an order's progress under new terms. Its next run is the first one after the last that was made. A run whose
 * day has passed is skipped, if it comes before the next run under the old terms.
 */
export function afterAmendment(
  terms: Terms,
  { lastRunMonth, nextRunMonth }: Pick<Transfer, "lastRunMonth" | "nextRunMonth">,
  now: Date,
): Progress {
  const step = MONTHS_BETWEEN_RUNS[terms.reoccurrence ?? "MONTHLY"];
  const today = dayOf(now);
  const isPast = (month: number): boolean =>
    Temporal.PlainDate.compare(nextOpenDay(nominalDay(terms, month)), today) < 0;

  let month = lastRunMonth === null ? 0 : (Math.floor(lastRunMonth / step) + 1) * step;
  while (month < (nextRunMonth ?? 0) && isPast(month)) month += step;
  return waitingFor(terms, month);
}

function waitingFor(terms: Terms, month: number): Progress {
  const day = nominalDay(terms, month);
  // The last date is compared with the nominal day, so a last run still happens if a holiday moves it past that date.
  if (terms.lastExecutionDate && Temporal.PlainDate.compare(day, dayOf(terms.lastExecutionDate)) > 0)
    return ended("INACTIVE");
  return {
    status: terms.reoccurrence ? "ACTIVE" : "SCHEDULED",
    nextRunMonth: month,
    nextOccurrence: startOf(nextOpenDay(day)),
  };
}

/**
 * Returns the day of a run before weekends and holidays move it. It is counted from the first date and clamped to the
 * month's end: 31 January, 28 February, 31 March.
 */
function nominalDay({ executeAt }: Terms, month: number): Temporal.PlainDate {
  if (!executeAt) throw new Error("Only timed and standing orders have a schedule");
  return dayOf(executeAt).add({ months: month });
}
