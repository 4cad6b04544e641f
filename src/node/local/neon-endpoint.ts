import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import pg from "pg";
import { type Query, type RawResult, runPipelined } from "./pipelined-batch.ts";
import { LOOPBACK, listen } from "./ports.ts";

/** Serves Neon's SQL-over-HTTP protocol in front of any Postgres, so that the Worker uses one driver everywhere. */
export interface NeonEndpoint {
  readonly url: string;
  /** The connection string that a caller must send. Its password is the endpoint's, not the database's. */
  readonly connectionString: string;
  stop(): Promise<void>;
}

// Neon limits a request to this size.
const MAX_REQUEST_BYTES = 64 * 1024 * 1024;
const POOL_SIZE = 10;
const ISOLATION_LEVELS = new Map([
  ["Serializable", "serializable"],
  ["RepeatableRead", "repeatable read"],
  ["ReadCommitted", "read committed"],
  ["ReadUncommitted", "read uncommitted"],
]);

export async function startNeonEndpoint(databaseUrl: string): Promise<NeonEndpoint> {
  const password = randomBytes(24).toString("hex");
  const pool = new pg.Pool({
    connectionString: databaseUrl,
    max: POOL_SIZE,
    idleTimeoutMillis: 0,
    connectionTimeoutMillis: 30_000,
    options: "-c timezone=UTC",
  });
  // A lost connection fails the query that was using it, and the pool replaces it.
  pool.on("error", () => {}).on("connect", (client) => client.on("error", () => {}));

  const server = createServer({ keepAliveTimeout: 0, noDelay: true }, async (request, response) => {
    const [status, reply] = await answer(pool, password, request).then(
      (result) => [200, result] as const,
      (error) => [400, describe(error)] as const,
    );
    response.statusCode = status;
    response.setHeader("Content-Type", "application/json").end(JSON.stringify(reply));
  });
  const port = await listen(server);

  return {
    url: `http://${LOOPBACK}:${port}/sql`,
    connectionString: `postgres://kontor:${password}@localhost/kontor`,
    stop: async () => {
      server.close().closeAllConnections();
      await pool.end();
    },
  };
}

async function answer(pool: pg.Pool, password: string, request: IncomingMessage): Promise<object> {
  const { headers } = request;
  const presented = Buffer.from(/^[a-z]+:\/\/[^:]*:(\w+)@/.exec(String(headers["neon-connection-string"]))?.[1] ?? "");
  if (presented.length !== password.length || !timingSafeEqual(presented, Buffer.from(password))) {
    throw new Error("password authentication failed");
  }
  if (
    request.method !== "POST" ||
    headers["neon-raw-text-output"] !== "true" ||
    headers["neon-array-mode"] !== "true"
  ) {
    throw new Error("only what Neon's driver sends is served: a POST that asks for arrays of raw text");
  }

  const body: Query | { queries: Query[] } = JSON.parse(await readBody(request));
  const isBatch = "queries" in body;
  const queries = isBatch ? [{ query: begin(headers) }, ...body.queries, { query: "commit" }] : [body];
  const results = await run(pool, queries);
  return isBatch ? { results: results.slice(1, -1) } : { ...results[0] };
}

function readBody(request: IncomingMessage): Promise<string> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let length = 0;
    request.on("data", (chunk: Buffer) => {
      length += chunk.length;
      if (length > MAX_REQUEST_BYTES) reject(new Error("request is too large"));
      else chunks.push(chunk);
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString())).on("error", reject);
  });
}

function begin(headers: IncomingHttpHeaders): string {
  const level = ISOLATION_LEVELS.get(String(headers["neon-batch-isolation-level"] ?? "ReadCommitted"));
  if (!level) throw new Error("invalid isolation level");
  const readOnly = headers["neon-batch-read-only"] === "true" ? " read only" : "";
  const deferrable = headers["neon-batch-deferrable"] === "true" ? " deferrable" : "";
  return `begin isolation level ${level}${readOnly}${deferrable}`;
}

async function run(pool: pg.Pool, queries: readonly Query[]): Promise<RawResult[]> {
  const isWellFormed = ({ query, params = [] }: Query): boolean =>
    typeof query === "string" && params.every((value) => value === null || typeof value === "string");
  if (!queries.every(isWellFormed)) throw new Error("a query and its parameters must be text");

  const client = await pool.connect();
  try {
    const results = await runPipelined(client, queries);
    client.release();
    return results;
  } catch (error) {
    await client.query("rollback").then(
      () => client.release(),
      () => client.release(true),
    );
    throw error;
  }
}

function describe(error: Error): object {
  if (!(error instanceof pg.DatabaseError)) return { message: error.message };
  const { message, code, constraint, detail, routine } = error;
  return { message, code, constraint, detail, routine };
}
