import { type AnyColumn, type SQL, sql } from "drizzle-orm";

/** Builds a condition like `inArray`, with one parameter for the whole list. Null and undefined match nothing. */
export function anyOf(column: AnyColumn, values: readonly (string | number | null | undefined)[]): SQL {
  return sql`${column} = any (${sql.param([...new Set(values)].filter((value) => value != null))})`;
}
