import { startNeonEndpoint } from "../../src/node/local/neon-endpoint.ts";
import { startWorker } from "../../src/node/local/workerd.ts";
import { Bank } from "./bank.ts";
import { startDatabaseProxy } from "./database-proxy.ts";

/** One more Worker on a database, with its own settings, log and cron, behind a proxy that the test controls. */
export async function startInstance(databaseUrl, overrides = {}, workerOptions = {}) {
  const endpoint = await startNeonEndpoint(databaseUrl);
  const proxy = await startDatabaseProxy(endpoint.url);
  const log: string[] = [];
  const settings = {
    KONTOR_MODE: "sandbox",
    DATABASE_URL: endpoint.connectionString,
    NEON_ENDPOINT: proxy.url,
    ADMIN_SECRET: "test",
    SIGNING_SECRET: "test",
    RATE_LIMITS: "off",
    ...overrides,
  };
  const worker = await startWorker({ port: 0, settings, onLog: (line) => log.push(line), ...workerOptions });

  return Object.assign(new Bank({ url: worker.url, databaseUrl, adminSecret: settings.ADMIN_SECRET }), {
    proxy,
    log,
    runCron: worker.runCron,
    hibernate: worker.hibernate,
    /** How many round trips a call makes. */
    async countTrips(call) {
      const before = proxy.trips.length;
      await call();
      return proxy.trips.length - before;
    },
    async stop() {
      await worker.stop();
      proxy.stop();
      await endpoint.stop();
    },
  });
}
