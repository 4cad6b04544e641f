import { migrate } from "../../src/local/migrate.ts";
import { startInstance } from "./instance.ts";
import { bank } from "./shared-bank.ts";

export async function emptyDatabase() {
  const name = `test_${crypto.randomUUID().replaceAll("-", "")}`;
  await bank.sql(`create database ${name}`);
  return bank.databaseUrl.replace(/\/postgres$/, `/${name}`);
}

/** A bank with a database to itself, for tests that run cron, change settings or look at everything. */
export async function startPrivateBank(settings = {}, workerOptions = {}) {
  const databaseUrl = await emptyDatabase();
  await migrate(databaseUrl);
  return startInstance(databaseUrl, settings, workerOptions);
}
