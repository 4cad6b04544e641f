import { type SQL, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { orm, type Query } from "./query.ts";

const ROWS_PER_RUN = 10_000;

/** Builds the query that deletes a bounded number of stale rows. It skips the rows that are locked. */
export function sweep(table: PgTable, isStale: SQL | undefined): Query {
  return orm.execute(
    sql`delete from ${table} where ctid = any (array(select ctid from ${table} where ${isStale} limit ${ROWS_PER_RUN} for update skip locked))`,
  );
}
