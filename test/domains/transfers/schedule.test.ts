import fc from "fast-check";
import { expect, test } from "vitest";
import {
  afterAmendment,
  afterRun,
  beforeFirstRun,
  nameOfNextRun,
} from "../../../src/domains/transfers/schedule/schedule.ts";
import { parseDateTime } from "../../../src/platform/time.ts";
import { dayOf } from "../../support/days.ts";
import { seeded } from "../../support/seeded.ts";

const DAY_MS = 86_400_000;
const RHYTHMS = { MONTHLY: 1, QUARTERLY: 3, EVERY_SIX_MONTHS: 6, ANNUALLY: 12 };
const iso = (ms) => new Date(ms).toISOString().slice(0, 10);

function runs(first, last, reoccurrence) {
  const terms = { executeAt: parseDateTime(first), lastExecutionDate: parseDateTime(last), reoccurrence };
  const moments = [];
  for (let at = beforeFirstRun(terms); at.nextOccurrence; at = afterRun({ ...terms, ...at }, true))
    moments.push(at.nextOccurrence);
  return moments;
}

/** The anonymous Gregorian computus: another algorithm than the product's. */
function easterMs(year) {
  const [a, b, c] = [year % 19, Math.floor(year / 100), year % 100];
  const h = (19 * a + b - Math.floor(b / 4) - Math.floor((b - Math.floor((b + 8) / 25) + 1) / 3) + 15) % 30;
  const l = (32 + 2 * (b % 4) + 2 * Math.floor(c / 4) - h - (c % 4)) % 7;
  return Date.UTC(year, 2, 22 + h + l - 7 * Math.floor((a + 11 * h + 22 * l) / 451));
}

/** Walks the calendar a day at a time: a run becomes owed on its day, and is paid on the first open one. */
function modelRuns(firstMs, lastMs, step) {
  const first = new Date(firstMs);
  const days = [];
  for (let ms = firstMs, isOwed = false; ms <= lastMs || isOwed; ms += DAY_MS) {
    const day = new Date(ms);
    const months = (day.getUTCFullYear() - first.getUTCFullYear()) * 12 + day.getUTCMonth() - first.getUTCMonth();
    const isMonthEnd = new Date(ms + DAY_MS).getUTCDate() === 1;
    const isItsDay = day.getUTCDate() === first.getUTCDate() || (isMonthEnd && day.getUTCDate() < first.getUTCDate());
    isOwed ||= ms <= lastMs && months % step === 0 && isItsDay;
    if (!isOwed) continue;

    const isHoliday =
      /-(01-01|05-01|12-25|12-26)$/.test(iso(ms)) || [-2, 1].includes((ms - easterMs(day.getUTCFullYear())) / DAY_MS);
    if (isHoliday || [0, 6].includes(day.getUTCDay())) continue;
    days.push(iso(ms));
    isOwed = false;
  }
  return days;
}

test("a monthly order from 31 January 2028 runs on 31 January, 29 February, 31 March and 2 May", () => {
  expect(runs("2028-01-31", "2028-04-30", "MONTHLY").map((moment) => moment.toISOString())).toEqual([
    "2028-01-30T23:00:00.000Z",
    "2028-02-28T23:00:00.000Z",
    "2028-03-30T22:00:00.000Z",
    "2028-05-01T22:00:00.000Z",
  ]);
});

test("a run on Good Friday waits until the Tuesday", () => {
  expect(runs("2028-04-14", "2028-04-14", "ANNUALLY").map(dayOf)).toEqual(["2028-04-18"]);
});

test("the schedule agrees with a day-by-day model over 30 years", () => {
  const dayOfMonth = fc.oneof(fc.integer({ min: 1, max: 31 }), fc.integer({ min: 24, max: 31 }));
  const start = fc
    .tuple(fc.integer({ min: 2026, max: 2110 }), fc.nat(11), dayOfMonth)
    .map((parts) => Date.UTC(...parts));
  fc.assert(
    fc.property(start, fc.constantFrom(...Object.keys(RHYTHMS)), fc.nat(400), (firstMs, rhythm, extraDays) => {
      const lastMs = firstMs + (10_958 + extraDays) * DAY_MS;
      expect(runs(iso(firstMs), iso(lastMs), rhythm).map(dayOf)).toEqual(modelRuns(firstMs, lastMs, RHYTHMS[rhythm]));
    }),
    seeded(100),
  );
});

test("under any changes of rhythm, each run has a later day than the last, and a new name", () => {
  const rhythm = fc.constantFrom("WEEKLY", "BIWEEKLY", ...Object.keys(RHYTHMS));
  fc.assert(
    fc.property(fc.nat(730), fc.array(rhythm, { minLength: 20, maxLength: 20 }), (offset, rhythms) => {
      const terms = { executeAt: parseDateTime(iso(Date.UTC(2027, 0, 1 + offset))), reoccurrence: "MONTHLY" };
      let order = { ...terms, ...beforeFirstRun(terms) };
      const names = new Set();
      for (const reoccurrence of rhythms) {
        names.add(nameOfNextRun(order));
        const paidAt = order.nextOccurrence;
        order = { ...order, ...afterRun(order, true), lastRunMonth: order.nextRunMonth, lastRunDay: order.nextRunDay };
        order = { ...order, reoccurrence, ...afterAmendment({ ...order, reoccurrence }, order, paidAt) };
        expect(order.nextOccurrence.getTime()).toBeGreaterThan(paidAt.getTime());
      }
      expect(names.size).toBe(rhythms.length);
    }),
    seeded(40),
  );
});
