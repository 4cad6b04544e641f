const berlinDay = new Intl.DateTimeFormat("sv-SE", { timeZone: "Europe/Berlin" });

export const dayOf = (moment) => berlinDay.format(new Date(moment));

/** A year with the calendar of 2028 that lies in the future for a long time: the same weekdays, and a 29 February. */
export const YEAR = 2084;
