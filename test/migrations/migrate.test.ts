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
  const applied = await bank.sql("select from drizzle.__drizzle_migrations");
  expect(applied).toHaveLength(readMigrationFiles({ migrationsFolder: "drizzle" }).length);
  expect(await health()).toBe(200);

  await bank.sql("insert into drizzle.__drizzle_migrations (hash, created_at) values ('of the next release', 9e12)");
  await migrate(bank.databaseUrl);
  expect(await health()).toBe(200);
});

test("a migration that fails leaves nothing of itself", async () => {
  const database = new Bank({ databaseUrl: await emptyDatabase() });
  await database.sql("create table transfers (id integer)");

  await expect(migrate(database.databaseUrl)).rejects.toThrow(
    'the database is unchanged: relation "transfers" already',
  );
  expect(await database.sql("select tablename from pg_tables where schemaname = 'public'")).toEqual([
    { tablename: "transfers" },
  ]);
});
