import type pg from "pg";
import { LocalError } from "./local-error.ts";

/**
 * Kontor keeps a journal of its own, because Drizzle's default one may belong to another program.
 * The schema is not named `kontor`: Postgres would create the tables of a user with that name in it.
 */
export const JOURNAL = { migrationsSchema: "kontor_journal", migrationsTable: "migrations" };

const OWN = "kontor_journal.migrations";
const DRIZZLES = "drizzle.__drizzle_migrations";
// This is the time that names the one migration of release 0.1.0, which recorded it in Drizzle's journal.
const FIRST_MIGRATION = 1_797_838_901_790;

// Postgres's and Neon's own schemas do not count, and neither does an extension's table.
const OTHER_TABLES = `
  select oid::regclass::text as name from pg_class
  where relkind in ('r', 'p') and relnamespace::regnamespace::text !~ '^(pg_.*|information_schema|neon(_.*)?|kontor_journal)$'
    and not exists (select from pg_depend where classid = 'pg_class'::regclass and objid = pg_class.oid and deptype = 'e')
  order by 1`;

/** Refuses a database that is another program's, and takes over the journal of a database of release 0.1.0. */
export async function prepareJournal(client: pg.Client, allowSharedDatabase: boolean): Promise<void> {
  if (await hasFirstMigration(client, OWN)) return;

  if (await hasFirstMigration(client, DRIZZLES)) {
    // The old row stays, because the /health of release 0.1.0 reads it.
    await client.query(`
      create schema if not exists kontor_journal;
      create table if not exists ${OWN} (id serial primary key, hash text not null, created_at bigint);
      insert into ${OWN} (hash, created_at) select hash, created_at from ${DRIZZLES} where created_at = ${FIRST_MIGRATION}`);
    return;
  }

  const names = (await client.query<{ name: string }>(OTHER_TABLES)).rows.map((row) => row.name);
  if (names.length === 0 || allowSharedDatabase) return;
  const listed = names.slice(0, 3).join(", ") + (names.length > 3 ? ` and ${names.length - 3} more` : "");
  throw new LocalError(
    `DATABASE_URL names the database "${client.database}", which holds another program's tables: ${listed}. ` +
      "Nothing was changed. Unset DATABASE_URL or name an empty database. " +
      "To add Kontor's tables to this one all the same, pass --allow-shared-database.",
  );
}

async function hasFirstMigration(client: pg.Client, journal: string): Promise<boolean> {
  const { rowCount: exists } = await client.query("select where to_regclass($1) is not null", [journal]);
  if (!exists) return false;
  return (await client.query(`select from ${journal} where created_at = $1`, [FIRST_MIGRATION])).rows.length > 0;
}
