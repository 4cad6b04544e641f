import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { migrate } from "../../../src/node/local/migrate.ts";
import { startPostgres } from "../../../src/node/local/postgres.ts";
import { startWorker } from "../../../src/node/local/workerd.ts";
import { Bank } from "../../support/bank.ts";
import { startChild } from "./child.ts";
import { inBench } from "./install.ts";
import { FULL, QUICK } from "./measure.ts";

const ROUND_TRIP_MS = 10;

/** The way to the one database. The peers use `databaseUrl`, and Kontor `endpointUrl`. */
export interface Distance {
  readonly name: string;
  readonly databaseUrl: string;
  readonly endpointUrl: string;
}

export type Rig = Awaited<ReturnType<typeof startRig>>;

/** Starts what all workloads share. Each then starts its own servers, on a stack that stops them. */
export async function startRig(rigStack: AsyncDisposableStack, quick: boolean) {
  const folder = mkdtempSync(join(tmpdir(), "kontor-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  const [password, adminSecret, signingSecret] = Array.from({ length: 3 }, () => randomBytes(24).toString("hex"));

  const postgres = await startPostgres(folder, password);
  rigStack.defer(postgres.stop);
  await migrate(postgres.url);
  const endpoint = await startChild(rigStack, inBench("servers/neon-endpoint.ts"), { databaseUrl: postgres.url });
  const delayed = async (url: string): Promise<string> =>
    (await startChild(rigStack, inBench("servers/delay.ts"), { url, roundTripMs: ROUND_TRIP_MS })).url;

  const near: Distance = { name: "loopback", databaseUrl: postgres.url, endpointUrl: endpoint.url };
  const far: Distance = {
    name: `${ROUND_TRIP_MS} ms away`,
    databaseUrl: await delayed(postgres.url),
    endpointUrl: await delayed(endpoint.url),
  };

  async function startKontor(stack: AsyncDisposableStack, endpointUrl: string, inspectorPort?: number) {
    const settings = {
      KONTOR_MODE: "sandbox",
      DATABASE_URL: endpoint.connectionString,
      NEON_ENDPOINT: endpointUrl,
      ADMIN_SECRET: adminSecret,
      SIGNING_SECRET: signingSecret,
      // The load is far over any token's rate, and the peers have no limiter.
      RATE_LIMITS: "off",
    };
    const storageFolder = mkdtempSync(join(folder, "storage-"));
    const worker = await startWorker({ port: 0, settings, storageFolder, inspectorPort, onLog: console.error });
    stack.defer(worker.stop);
    return new Bank({ url: worker.url, databaseUrl: postgres.url, adminSecret });
  }

  async function startPeers(stack: AsyncDisposableStack, { databaseUrl }: Distance) {
    const start = async (path: string) => (await startChild(stack, path, { databaseUrl, signingSecret })).url;
    const paths = [await compileTypeGraphql(), inBench("servers/postgraphile.ts")];
    const [typeGraphql, postgraphile] = await Promise.all(paths.map(start));
    return { typeGraphql, postgraphile };
  }

  // Seeding has a Worker of its own, so that it leaves no garbage in one that is measured.
  const bank = await startKontor(rigStack, near.endpointUrl);
  return { effort: quick ? QUICK : FULL, folder, near, far, bank, startKontor, startPeers };
}

/** Node runs TypeScript, but not its decorators. */
async function compileTypeGraphql(): Promise<string> {
  const outfile = inBench("dist/type-graphql.js");
  await build({
    entryPoints: [inBench("servers/type-graphql/server.ts")],
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
  });
  return outfile;
}
