import { type Column, type SQL, sql } from "drizzle-orm";
import { bigint, timestamp } from "drizzle-orm/pg-core";

/** Milliseconds, as a Date has, so that a value survives a trip through a cursor. */
export const instant = () => timestamp({ withTimezone: true, precision: 3 });

/** A 64-bit integer, read as a number. Whatever sums these must stay below 2^53. */
export const int64 = () => bigint({ mode: "number" });

/** For an instant that is only passed on to the caller: rewriting Postgres's text is much cheaper than going through a Date. */
export function asIsoText(column: Column): SQL<string> {
  return sql`${column}`.mapWith((text: string) =>
    // 2028-02-29 14:30:00.12+00, where the fraction loses its trailing zeros.
    text.endsWith("+00")
      ? `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, "0")}Z`
      : new Date(text).toISOString(),
  );
}

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;
const NO_ROW = "00000000-0000-0000-0000-000000000000";

/** A caller's id as a uuid column can take it. Postgres would fail on other text; this matches no row instead. */
export function asUuid(id: string): string {
  return UUID.test(id) ? id.toLowerCase() : NO_ROW;
}
