import { vi } from "vitest";
import { migrate } from "../../src/node/local/migrate.ts";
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

/** workerd has no memory limit of its own, but dies at V8's. The rest of a Worker's 128 MB is left to buffers. */
export function startCappedBank() {
  vi.stubEnv("MINIFLARE_WORKERD_V8_FLAGS", `--max-old-space-size=${process.env.HEAP_MB ?? 80} --max-semi-space-size=4`);
  return startPrivateBank().finally(() => vi.unstubAllEnvs());
}
