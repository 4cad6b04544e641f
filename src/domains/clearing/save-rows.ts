import { getTableColumns, sql } from "drizzle-orm";
import { orm, type Query, toColumnNames } from "../../platform/query.ts";
import type { bankEntries, bankStatements } from "./tables.ts";

const SET_BY_POSTGRES = new Set(["sequence", "importedAt", "day"]);

/** Inserts rows, and overwrites those that exist. Only the holder of the clearing lock may do so. */
export function saveRows(table: typeof bankEntries | typeof bankStatements, rows: readonly { id: string }[]): Query {
  const properties = Object.keys(getTableColumns(table)).filter((property) => !SET_BY_POSTGRES.has(property));
  const names = Object.keys(toColumnNames(Object.fromEntries(properties.map((property) => [property, true]))));
  const list = (prefix: string) => sql.raw(names.map((name) => `${prefix}"${name}"`).join(", "));

  // Each row is turned into text at once, so that no second copy of all rows is in memory.
  const toJson = (row: Readonly<Record<string, unknown>>): string => {
    const values: Record<string, unknown> = {};
    for (const [index, property] of properties.entries()) values[names[index] ?? ""] = row[property] ?? undefined;
    return JSON.stringify(values);
  };
  return orm.execute(sql`
    insert into ${table} (${list("")})
    select ${list("")} from jsonb_populate_recordset(null::${table}, ${`[${rows.map(toJson).join()}]`})
    on conflict (id) do update set (${list("")}) = (${list("excluded.")})`);
}
