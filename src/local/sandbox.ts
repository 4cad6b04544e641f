import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { generatedSecrets, localInfoPath, lockFolder, writePrivate } from "./data-folder.ts";
import { type Demo, setUpDemo } from "./demo.ts";
import { LocalError } from "./local-error.ts";
import { migrate } from "./migrate.ts";
import { startNeonEndpoint } from "./neon-endpoint.ts";
import { createOperator, type Operator } from "./operator.ts";
import { freePort } from "./ports.ts";
import { startPostgres } from "./postgres.ts";
import { type RunningWorker, startWorker } from "./workerd.ts";

export interface SandboxOptions {
  /** A free one by default. */
  readonly port?: number;
  /** Keeps the data between starts. By default it is a temporary folder, which `stop()` removes. */
  readonly dataFolder?: string;
  /** Use this Postgres in place of the embedded one. */
  readonly databaseUrl?: string;
  readonly adminSecret?: string;
  readonly signingSecret?: string;
  /** Play the partner bank for outgoing payments. On by default. */
  readonly autoSettle?: boolean;
  /** Off by default. */
  readonly rateLimits?: boolean;
  /** Fire the cron trigger every minute. On by default; without it, call `runCron()` yourself. */
  readonly cron?: boolean;
  /** Create the demo customer and client. Off by default. */
  readonly demo?: boolean;
  /** Any other setting of the Worker's, by its name. */
  readonly settings?: Readonly<Record<string, string>>;
  /** Gets each line of the Worker's log. By default they go to standard error. */
  readonly onLog?: (line: string) => void;
}

export interface Sandbox {
  /** An SDK's `baseUrl`. */
  readonly url: string;
  /** An SDK's `baseSubscriptionUrl`. */
  readonly subscriptionUrl: string;
  readonly databaseUrl: string;
  readonly adminSecret: string;
  readonly operator: Operator;
  readonly demo: Demo | undefined;
  /** Fires the cron trigger now, and waits for that run to end. */
  runCron(): Promise<void>;
  stop(): Promise<void>;
}

type Cleanup = () => unknown;

/** Starts Postgres, migrates it, and serves the production Worker as a sandbox, all on loopback. */
export async function startSandbox(options: SandboxOptions = {}): Promise<Sandbox> {
  const cleanups: Cleanup[] = [];
  let stopping: Promise<void> | undefined;
  const stop = (): Promise<void> => {
    stopping ??= cleanUp(cleanups);
    return stopping;
  };

  try {
    return { ...(await startParts(options, (cleanup) => cleanups.unshift(cleanup))), stop };
  } catch (error) {
    await stop();
    throw error;
  }
}

async function startParts(options: SandboxOptions, onStop: (cleanup: Cleanup) => void): Promise<Omit<Sandbox, "stop">> {
  const { port = 0, onLog = console.error } = options;
  await freePort(port);

  const folder = resolve(options.dataFolder ?? mkdtempSync(join(tmpdir(), "kontor-")));
  if (options.dataFolder === undefined) onStop(() => rmSync(folder, { recursive: true, force: true }));
  onStop(await lockFolder(folder));
  rmSync(localInfoPath(folder), { force: true });

  const generated = generatedSecrets(folder);
  const { adminSecret = generated.adminSecret, signingSecret = generated.signingSecret } = options;

  let { databaseUrl } = options;
  if (databaseUrl === undefined) {
    const postgres = await startPostgres(folder, generated.postgresPassword);
    onStop(postgres.stop);
    databaseUrl = postgres.url;
  }
  await migrate(databaseUrl);
  const endpoint = await startNeonEndpoint(databaseUrl);
  onStop(endpoint.stop);

  const settings = {
    KONTOR_MODE: "sandbox",
    DATABASE_URL: endpoint.connectionString,
    NEON_ENDPOINT: endpoint.url,
    ADMIN_SECRET: adminSecret,
    SIGNING_SECRET: signingSecret,
    AUTO_SETTLE: options.autoSettle === false ? "off" : "on",
    RATE_LIMITS: options.rateLimits ? "on" : "off",
    ...options.settings,
  };
  const worker = await startWorker({ port, settings, storageFolder: join(folder, "storage"), onLog });
  onStop(worker.stop);
  const { url, runCron } = worker;
  await requireHealthy(url);

  const operator = createOperator(url, adminSecret);
  const demo = options.demo ? await setUpDemo(operator, signingSecret) : undefined;
  if (options.cron !== false) onStop(everyMinute(worker, onLog));

  writePrivate(localInfoPath(folder), { url, databaseUrl, adminSecret });
  onStop(() => rmSync(localInfoPath(folder), { force: true }));
  return { url, subscriptionUrl: url.replace("http", "ws"), databaseUrl, adminSecret, operator, demo, runCron };
}

async function requireHealthy(url: string): Promise<void> {
  const response = await fetch(`${url}/health`);
  const { detail } = (await response.json()) as { detail?: string };
  if (!response.ok) throw new LocalError(detail);
}

/** Locally, nothing else fires the cron trigger. */
function everyMinute(worker: RunningWorker, onLog: (line: string) => void): Cleanup {
  const timer = setInterval(() => worker.runCron().catch((error: Error) => onLog(error.message)), 60_000);
  return () => clearInterval(timer);
}

async function cleanUp(cleanups: readonly Cleanup[]): Promise<void> {
  const failures: unknown[] = [];
  for (const cleanup of cleanups)
    await Promise.resolve()
      .then(cleanup)
      .catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw new AggregateError(failures, "The sandbox did not stop cleanly");
}
