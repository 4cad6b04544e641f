import { Temporal } from "temporal-polyfill";
import { nextOpenDay } from "../../../core/sepa/target-days.ts";
import type { StandingOrderReoccurenceType } from "../../../generated/public.ts";
import { dayOf, startOf, TIME_ZONE } from "../../../platform/time.ts";
import type { Transfer } from "../tables.ts";

export type Terms = Pick<Transfer, "executeAt" | "lastExecutionDate" | "reoccurrence">;
/** These columns say how far an order has come in its schedule. */
export type Progress = Pick<Transfer, "status" | "nextRunMonth" | "nextRunDay" | "nextOccurrence">;

type Day = Temporal.PlainDate;
type Rhythm = readonly [step: number, unit: "days" | "months"];

const RHYTHMS: Readonly<Record<StandingOrderReoccurenceType, Rhythm>> = {
  WEEKLY: [7, "days"],
  BIWEEKLY: [14, "days"],
  MONTHLY: [1, "months"],
  QUARTERLY: [3, "months"],
  EVERY_SIX_MONTHS: [6, "months"],
  ANNUALLY: [12, "months"],
};

const rhythmOf = ({ reoccurrence }: Terms): Rhythm => RHYTHMS[reoccurrence ?? "MONTHLY"];
const isBefore = (day: Day, other: Day): boolean => Temporal.PlainDate.compare(day, other) < 0;

export function ended(status: Transfer["status"]): Progress {
  return { status, nextRunMonth: null, nextRunDay: null, nextOccurrence: null };
}

export function beforeFirstRun(terms: Terms): Progress {
  return waitingFor(terms, firstDay(terms));
}

/**
 * Returns an order's progress after its next run. A standing order goes on whether or not that run was paid.
 */
export function afterRun(order: Terms & Progress, wasPaid: boolean): Progress {
  if (!order.reoccurrence) return ended(wasPaid ? "EXECUTED" : "FAILED");
  return waitingFor(order, runAfter(order, nextRunOf(order)));
}

/**
 * Returns an order's progress under new terms. Its next run is the first one on a later day than the last that was
 * made. A run whose day has passed is skipped, if it comes before the next run under the old terms.
 */
export function afterAmendment(terms: Terms, order: Transfer, now: Date): Progress {
  const [last, oldNext, today] = [lastRunOf(order), nextRunOf(order), dayOf(now)];
  const isSkipped = (day: Day): boolean =>
    (last !== undefined && !isBefore(nextOpenDay(last), nextOpenDay(day))) ||
    (isBefore(day, oldNext) && isBefore(nextOpenDay(day), today));

  let day = last ? runAfter(terms, last) : firstDay(terms);
  while (isSkipped(day)) day = runAfter(terms, day);
  return waitingFor(terms, day);
}

/** Returns the nominal day of the next run, which is its day before weekends and holidays move it. */
export function nextRunOf(order: Terms & Progress): Day {
  const isWeekly = rhythmOf(order)[1] === "days";
  return firstDay(order).add(isWeekly ? { days: order.nextRunDay ?? 0 } : { months: order.nextRunMonth ?? 0 });
}

/**
 * Names the next run for the ledger, which books each name once. A nominal day has one name under every rhythm: its
 * distance from the first date in months if that is whole, as in release 0.1.0, and otherwise in days.
 */
export function nameOfNextRun(order: Terms & Progress): string {
  if (!order.executeAt) return "0";
  const [first, day] = [firstDay(order), nextRunOf(order)];
  const months = wholeMonths(first, day);
  return first.add({ months }).equals(day) ? String(months) : `day-${first.until(day).days}`;
}

/** Returns the tax date of the next run. It keeps the distance that it had from the run for which it was chosen. */
export function taxDateOfNextRun(order: Transfer): Date | null {
  const { userSelectedBookingDate: chosen, taxDateFor } = order;
  if (!chosen || !order.reoccurrence) return chosen;
  const [from, to] = [taxDateFor ? dayOf(taxDateFor) : firstDay(order), nextRunOf(order)];
  const shift = rhythmOf(order)[1] === "days" ? { days: from.until(to).days } : { months: calendarMonths(from, to) };
  const moment = Temporal.Instant.fromEpochMilliseconds(chosen.getTime()).toZonedDateTimeISO(TIME_ZONE);
  return new Date(moment.add(shift).epochMilliseconds);
}

function waitingFor(terms: Terms, day: Day): Progress {
  // The last date is compared with the nominal day, so a last run still happens if a holiday moves it past that date.
  if (terms.lastExecutionDate && isBefore(dayOf(terms.lastExecutionDate), day)) return ended("INACTIVE");
  const first = firstDay(terms);
  return {
    status: terms.reoccurrence ? "ACTIVE" : "SCHEDULED",
    nextRunMonth: wholeMonths(first, day),
    nextRunDay: rhythmOf(terms)[1] === "days" ? first.until(day).days : null,
    nextOccurrence: startOf(nextOpenDay(day)),
  };
}

function lastRunOf(order: Transfer): Day | undefined {
  if (order.lastRunMonth === null) return undefined;
  const byMonth = firstDay(order).add({ months: order.lastRunMonth });
  const byDay = firstDay(order).add({ days: order.lastRunDay ?? 0 });
  return isBefore(byDay, byMonth) ? byMonth : byDay;
}

/**
 * Returns the first nominal day after a given day. It is counted from the first date and clamped to the month's end:
 * 31 January, 28 February, 31 March.
 */
function runAfter(terms: Terms, day: Day): Day {
  const [first, [step, unit]] = [firstDay(terms), rhythmOf(terms)];
  const elapsed = unit === "days" ? first.until(day).days : wholeMonths(first, day);
  return first.add({ [unit]: (Math.floor(elapsed / step) + 1) * step });
}

function calendarMonths(from: Day, to: Day): number {
  return (to.year - from.year) * 12 + to.month - from.month;
}

function wholeMonths(from: Day, to: Day): number {
  return calendarMonths(from, to) - (to.day < Math.min(from.day, to.daysInMonth) ? 1 : 0);
}

function firstDay({ executeAt }: Terms): Day {
  if (!executeAt) throw new Error("Only timed and standing orders have a schedule");
  return dayOf(executeAt);
}
