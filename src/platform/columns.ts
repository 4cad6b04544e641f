import { type Column, type SQL, sql } from "drizzle-orm";
import { bigint, timestamp } from "drizzle-orm/pg-core";

/** Declares a timestamp column. It has a Date's precision of milliseconds, so that a cursor holds its exact value. */
export const instant = () => timestamp({ withTimezone: true, precision: 3 });

/** Declares a 64-bit integer column that is read as a number. Its values and their sums must stay below 2^53. */
export const int64 = () => bigint({ mode: "number" });

/** Selects a timestamp as ISO 8601 text. Use it for a value that only goes to the caller: it is cheaper than a Date. */
export function asIsoText(column: Column): SQL<string> {
  return sql`${column}`.mapWith((text: string) =>
    // Postgres writes 2028-02-29 14:30:00.12+00, without the fraction's trailing zeros.
    text.endsWith("+00")
      ? `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, "0")}Z`
      : new Date(text).toISOString(),
  );
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const NO_ROW = "00000000-0000-0000-0000-000000000000";

/**
 * Makes a caller's id safe to compare with a uuid column.
 * Postgres would fail on text that is not a UUID, so such text becomes an id that matches no row.
 */
export function asUuid(id: string): string {
  return UUID.test(id) ? id.toLowerCase() : NO_ROW;
}
