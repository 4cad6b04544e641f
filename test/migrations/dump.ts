import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";

export const DUMPS = "test/migrations/dumps";

/** One line for each column and routine that a release's code may rely on. */
export const INTERFACE = `
  select format('%s.%s %s', table_name, column_name, udt_name) as item,
    is_nullable = 'NO' and column_default is null and is_identity = 'NO' and is_generated = 'NEVER' as "mustBeGiven"
  from information_schema.columns where table_schema = 'public'
  union all
  select format('%s %s', oid::regprocedure, pg_get_function_result(oid)), false
  from pg_proc where pronamespace = 'public'::regnamespace
  order by 1`;

const TABLES = `
  select format('%I.%I', table_schema, table_name) as name, string_agg(quote_ident(column_name), ', ') as columns
  from information_schema.columns join pg_tables on (schemaname, tablename) = (table_schema, table_name)
  where table_schema in ('public', 'kontor_journal') and is_generated = 'NEVER'
  group by 1 order by 1`;

const SEQUENCES = `
  select format('select setval(%L, %s);', format('%I.%I', schemaname, sequencename), last_value) as statement
  from pg_sequences where last_value is not null order by 1`;

/** A script that rebuilds the database in an empty Postgres. The embedded one comes without pg_dump. */
export async function dumpDatabase(bank) {
  const script = [
    "create schema kontor_journal;",
    "create table kontor_journal.migrations (id serial primary key, hash text not null, created_at bigint);",
    ...readMigrationFiles({ migrationsFolder: "drizzle" }).flatMap(({ sql }) =>
      sql.map((statement) => `${statement}\n;`),
    ),
    // The rows have been through the triggers and foreign keys once, and come back in any order.
    "set local session_replication_role = replica;",
  ];
  for (const { name, columns } of await bank.sql(TABLES)) {
    const rows = await bank.sql(`select whole_row::text as text from ${name} whole_row`);
    const array = `array[\n${rows.map((row) => pg.escapeLiteral(row.text)).join(",\n")}\n]::${name}[]`;
    script.push(`delete from ${name};`);
    script.push(`insert into ${name} (${columns}) overriding system value select ${columns} from unnest(${array});`);
  }
  script.push(...(await bank.sql(SEQUENCES)).map((row) => row.statement));
  return ["begin;", ...script, "commit;\n"].join("\n");
}

/** Asks as the operator, or with a new token of the question's customer. */
export async function ask(bank, { customerId, query }) {
  return customerId ? bank.api(await bank.issueToken(customerId)).run(query) : bank.admin(query);
}
