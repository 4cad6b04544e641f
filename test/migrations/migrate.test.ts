import { readMigrationFiles } from "drizzle-orm/migrator";
import { expect, onTestFinished, test } from "vitest";
import { migrate } from "../../src/node/local/migrate.ts";
import { times } from "../support/api.ts";
import { Bank } from "../support/bank.ts";
import { startInstance } from "../support/instance.ts";
import { emptyDatabase } from "../support/private-bank.ts";

test("the Worker is unhealthy before its migrations, which apply once however many run, and healthy after later ones", async () => {
  const bank = await startInstance(await emptyDatabase());
  onTestFinished(bank.stop);
  const health = async () => (await fetch(`${bank.url}/health`)).status;
  expect(await health()).toBe(503);

  await Promise.all(times(4, () => migrate(bank.databaseUrl)));
  const applied = await bank.sql("select from kontor_journal.migrations");
  expect(applied).toHaveLength(readMigrationFiles({ migrationsFolder: "drizzle" }).length);
  expect(await health()).toBe(200);

  await bank.sql("insert into kontor_journal.migrations (hash, created_at) values ('of the next release', 9e12)");
  await migrate(bank.databaseUrl);
  expect(await health()).toBe(200);
});

test("a migration that fails leaves nothing of itself", async () => {
  const database = new Bank({ databaseUrl: await emptyDatabase() });
  await database.sql("create table transfers (id integer)");

  await expect(migrate(database.databaseUrl, true)).rejects.toThrow(
    'the database is unchanged: relation "transfers" already',
  );
  expect(await database.sql("select tablename from pg_tables where schemaname = 'public'")).toEqual([
    { tablename: "transfers" },
  ]);
});

test("another program's database is refused and left as it was, unless the user insists, and its journal is never touched", async () => {
  const host = new Bank({ databaseUrl: await emptyDatabase() });
  await host.sql(`
    create table invoices (id integer);
    create schema drizzle;
    create table drizzle.__drizzle_migrations (id serial primary key, hash text not null, created_at bigint);
    insert into drizzle.__drizzle_migrations (hash, created_at) values ('of the host', 1)`);
  const everything = () => host.sql("select oid from pg_class union all select oid from pg_namespace order by 1");
  const before = await everything();

  await expect(migrate(host.databaseUrl)).rejects.toThrow(
    /another program's tables: .*invoices.*--allow-shared-database/,
  );
  expect(await everything()).toEqual(before);

  await migrate(host.databaseUrl, true);
  await migrate(host.databaseUrl);
  expect(await host.sql("select from accounts")).toEqual([]);
  expect(await host.sql("select hash from drizzle.__drizzle_migrations")).toEqual([{ hash: "of the host" }]);
});
