import { getTableColumns, sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import { orm, type Query, toColumnNames } from "../../platform/query.ts";

const SET_BY_POSTGRES = new Set(["sequence", "importedAt", "day"]);

/**
 * Inserts rows, and overwrites those whose `id` exists. Only the holder of the clearing lock may do so. The values are
 * sent as one list for each column, which takes far less memory than JSON with every row's keys.
 */
export function saveRows(table: PgTable, rows: readonly object[]): Query {
  const columns = Object.entries(getTableColumns(table)).filter(([property]) => !SET_BY_POSTGRES.has(property));
  const names = Object.keys(toColumnNames(Object.fromEntries(columns))).map((name) => `"${name}"`);
  const lists = columns.map(([property, column]) => {
    const values = rows.map((row) => (row as Readonly<Record<string, unknown>>)[property] ?? null);
    // `unnest` fills up a short list with nulls.
    const json = JSON.stringify(values.slice(0, values.findLastIndex((value) => value !== null) + 1));
    return sql`array(select json_array_elements_text(${json}))::${sql.raw(column.getSQLType())}[]`;
  });
  const overwrite = `on conflict (id) do update set (${names.join()}) = (${names.map((name) => `excluded.${name}`).join()})`;
  return orm.execute(sql`
    insert into ${table} (${sql.raw(names.join())}) select * from unnest(${sql.join(lists, sql`, `)})
    ${sql.raw(names.includes('"id"') ? overwrite : "")}`);
}
