import { type AnyColumn, type SQL, sql } from "drizzle-orm";

/** Like `inArray`, but as one parameter however long the list is. Missing values match nothing. */
export function anyOf(column: AnyColumn, values: readonly (string | number | null | undefined)[]): SQL {
  return sql`${column} = any (${sql.param([...new Set(values)].filter((value) => value != null))})`;
}
