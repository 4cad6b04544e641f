import { randomBytes, timingSafeEqual } from "node:crypto";
import { createServer, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import pg from "pg";
import { LOOPBACK, listen } from "./ports.ts";

/** Neon's SQL-over-HTTP protocol in front of any Postgres, so that the Worker uses one driver everywhere. */
export interface NeonEndpoint {
  readonly url: string;
  /** What a caller must present. Its password is the endpoint's own. */
  readonly connectionString: string;
  stop(): Promise<void>;
}

interface Query {
  readonly query: string;
  readonly params?: unknown[];
}

// Neon's cap on a request.
const MAX_REQUEST_BYTES = 64 * 1024 * 1024;
const POOL_SIZE = 10;
const RAW_TEXT = { getTypeParser: () => (text: string) => text };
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
    pipeline: true,
  } as pg.PoolConfig);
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
  const results = await pipeline(pool, queries);
  return isBatch ? { results: results.slice(1, -1) } : { ...results[0] };
}

async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request) {
    length += chunk.length;
    if (length > MAX_REQUEST_BYTES) throw new Error("request is too large");
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

function begin(headers: IncomingHttpHeaders): string {
  const level = ISOLATION_LEVELS.get(String(headers["neon-batch-isolation-level"] ?? "ReadCommitted"));
  if (!level) throw new Error("invalid isolation level");
  const readOnly = headers["neon-batch-read-only"] === "true" ? " read only" : "";
  const deferrable = headers["neon-batch-deferrable"] === "true" ? " deferrable" : "";
  return `begin isolation level ${level}${readOnly}${deferrable}`;
}

/** Sends all without waiting between them. After a failure Postgres refuses the rest, and the commit rolls back. */
async function pipeline(pool: pg.Pool, queries: readonly Query[]): Promise<object[]> {
  const client = await pool.connect();
  const outcomes = await Promise.allSettled(queries.map((query) => run(client, query)));
  const isConnectionLost = outcomes.at(-1)?.status === "rejected";
  client.release(isConnectionLost);

  return outcomes.map((outcome) => {
    if (outcome.status === "rejected") throw outcome.reason;
    return outcome.value;
  });
}

async function run(client: pg.PoolClient, { query, params = [] }: Query): Promise<object> {
  // Like Neon: the extended protocol, which takes one statement at a time.
  const config = { text: query, values: params, rowMode: "array", types: RAW_TEXT, queryMode: "extended" };
  const { fields, rows, command, rowCount } = await client.query(config as pg.QueryArrayConfig);
  return { fields: fields.map(({ name, dataTypeID }) => ({ name, dataTypeID })), rows, command, rowCount };
}

function describe(error: Error): object {
  if (!(error instanceof pg.DatabaseError)) return { message: error.message };
  const { message, code, constraint, detail, routine } = error;
  return { message, code, constraint, detail, routine };
}
