import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { expect, onTestFinished, test } from "vitest";
import { migrate } from "../../src/node/local/migrate.ts";
import { BALANCED, Bank } from "../support/bank.ts";
import { Customer } from "../support/customer.ts";
import { startInstance } from "../support/instance.ts";
import { emptyDatabase } from "../support/private-bank.ts";
import { ask, DUMPS, INTERFACE } from "./dump.ts";

const versions = readdirSync(DUMPS).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
/** Columns and routines that the last release has but does not use, as a failure below names them. These may go. */
const NO_LONGER_USED = [];

async function restore(version) {
  const database = new Bank({ databaseUrl: await emptyDatabase() });
  await database.sql(gunzipSync(readFileSync(`${DUMPS}/${version}/database.sql.gz`)).toString());

  const released = await database.sql(
    'select hash, created_at::float as "folderMillis" from drizzle.__drizzle_migrations order by id',
  );
  const current = readMigrationFiles({ migrationsFolder: "drizzle" }).map(({ hash, folderMillis }) => ({
    hash,
    folderMillis,
  }));
  const advice = `A migration of ${version} has changed. If that version is not released yet, run "npm run dump".`;
  expect(current.slice(0, released.length), advice).toEqual(released);
  return database;
}

test.each(versions)("a database of %s is migrated, says what it said, and carries on", async (version) => {
  const lines = readFileSync(`${DUMPS}/${version}/answers.jsonl`, "utf8").trim().split("\n");
  const [{ owner, login }, ...questions] = lines.map((line) => JSON.parse(line));
  const { databaseUrl } = await restore(version);
  await migrate(databaseUrl);
  const bank = await startInstance(databaseUrl);
  onTestFinished(bank.stop);

  expect(questions.length).toBeGreaterThan(0);
  // The operator asks first, because issuing a customer's token adds to the audit trail.
  questions.sort((a, b) => Number("customerId" in a) - Number("customerId" in b));
  for (const question of questions) expect(await ask(bank, question), question.query).toEqual(question.answer);
  expect(await bank.audit()).toEqual(BALANCED);

  const { access_token } = await bank.requestToken({ grant_type: "password", ...login });
  expect(await bank.api(access_token).run("{ viewer { email } }")).toEqual({ email: owner.email });

  const customer = new Customer(bank, owner, await bank.issueToken(owner.id));
  const before = await customer.balance();
  await customer.transfer({ amount: 500 });
  expect(await customer.balance()).toBe(before - 500);

  const nextYear = new Date(Date.now() + 365 * 86_400_000).toISOString();
  await bank.admin(`mutation { advanceClock(customerId: "${owner.id}", to: "${nextYear}") { id } }`);
  const { transfers } = await customer.account("transfers(type: TIMED_ORDER) { edges { node { status } } }");
  expect(transfers.edges).toEqual([{ node: { status: "EXECUTED" } }]);
  expect(await bank.audit()).toEqual(BALANCED);
});

test("the migrations since the last release take nothing from it, and ask nothing new of it", async () => {
  const database = await restore(versions.at(-1));
  const before = await database.sql(INTERFACE);
  await migrate(database.databaseUrl);
  const after = await database.sql(INTERFACE);

  const items = (rows) => rows.map((row) => row.item);
  const tableOf = (item) => item.split(".")[0];
  const oldTables = new Set(items(before).map(tableOf));
  const demands = (rows) => items(rows.filter((row) => row.mustBeGiven && oldTables.has(tableOf(row.item))));
  expect([...items(after), ...NO_LONGER_USED]).toEqual(expect.arrayContaining(items(before)));
  expect(demands(before)).toEqual(expect.arrayContaining(demands(after)));
});
