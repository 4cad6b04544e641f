import { sql } from "drizzle-orm";
import journal from "../../drizzle/meta/_journal.json";
import type { Context } from "./context.ts";
import { Problem } from "./problem.ts";
import { onlyRow, orm } from "./query.ts";

const NEWEST_MIGRATION = Math.max(...journal.entries.map((entry) => entry.when));

/** Throws a 503 unless the database answers and has this release's migrations. Newer migrations are allowed. */
export async function checkHealth({ db }: Context): Promise<void> {
  const applied = await db
    .read(orm.select({ newest: sql`max(created_at)`.mapWith(Number) }).from(sql`kontor_journal.migrations`))
    .then(
      (rows) => onlyRow(rows).newest,
      (error: unknown) => {
        if (error instanceof Problem) throw error;
        // A database that was never migrated has no such table.
        return 0;
      },
    );
  if (applied < NEWEST_MIGRATION) {
    throw new Problem("server/migrations-pending", "The database lacks migrations that this release needs.");
  }
}
