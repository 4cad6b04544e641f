import { Temporal } from "temporal-polyfill";

const SATURDAY = 6;
const FIXED_CLOSING_DAYS = new Set(["1-1", "5-1", "12-25", "12-26"]);

/** Returns the first day, from the given day on, on which TARGET (the euro's settlement system) is open. */
export function nextOpenDay(day: Temporal.PlainDate): Temporal.PlainDate {
  return isClosed(day) ? nextOpenDay(day.add({ days: 1 })) : day;
}

function isClosed(day: Temporal.PlainDate): boolean {
  if (day.dayOfWeek >= SATURDAY || FIXED_CLOSING_DAYS.has(`${day.month}-${day.day}`)) return true;
  const daysAfterEaster = day.dayOfYear - easterSunday(day.year).dayOfYear;
  return daysAfterEaster === -2 || daysAfterEaster === 1;
}

/** Computes Easter by Gauss's rule for the Gregorian calendar, in Lichtenberg's form. Days are counted from 1 March. */
function easterSunday(year: number): Temporal.PlainDate {
  const century = Math.floor(year / 100);
  const solarCorrection = Math.floor((3 * century + 3) / 4);
  const lunarCorrection = Math.floor((8 * century + 13) / 25);
  const moonCycle = year % 19;
  const moonAge = (19 * moonCycle + 15 + solarCorrection - lunarCorrection) % 30;

  const fullMoon = 21 + moonAge - Math.floor((moonAge + Math.floor(moonCycle / 11)) / 29);
  const firstSunday = 7 - ((year + Math.floor(year / 4) + 2 - solarCorrection) % 7);
  const easter = fullMoon + 7 - ((fullMoon - firstSunday) % 7);
  return new Temporal.PlainDate(year, 3, 1).add({ days: easter - 1 });
}
