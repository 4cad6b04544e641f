// Takes down the SQL that the Worker sends for a transfer, to send it again without the Worker.
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import pg from "pg";
import { LOOPBACK, listen } from "../../../src/node/local/ports.ts";
import { CLIENTS } from "../rig/measure.ts";

/** One round trip: the Neon request's JSON, and how its transaction begins. */
export interface Trip {
  readonly begin: string;
  readonly body: string;
}

const UUID = /[0-9a-f]{8}(?:-?[0-9a-f]{4}){3}-?[0-9a-f]{12}/g;
const RAW_TEXT = { getTypeParser: () => (value: string) => value };

/** Stands between a Worker and its Neon endpoint. */
export async function startRecorder(stack: AsyncDisposableStack, endpointUrl: string) {
  const trips: Trip[] = [];
  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    const body = await text(request);
    const level = String(request.headers["neon-batch-isolation-level"] ?? "ReadCommitted").replace(/\B[A-Z]/, " $&");
    const access = request.headers["neon-batch-read-only"] === "true" ? "read only" : "read write";
    trips.push({ begin: `begin isolation level ${level} ${access}`, body });

    const headers = Object.entries(request.headers).filter(([name]) => name.startsWith("neon-"));
    const reply = await fetch(endpointUrl, { method: "POST", headers, body });
    response.writeHead(reply.status, { "Content-Type": "application/json" }).end(await reply.text());
  });
  stack.defer(() => server.close().closeAllConnections());

  return {
    url: `http://${LOOPBACK}:${await listen(server)}/sql`,
    async tripsOf(action: () => Promise<unknown>): Promise<Trip[]> {
      trips.length = 0;
      await action();
      return [...trips];
    },
  };
}

/**
 * Makes further transfers from two recorded ones of one customer. An id that is in both, such as the account's, stays.
 * Any other was made for that transfer, and is made anew.
 */
export function copier(steps: Trip[][], otherSteps: Trip[][]) {
  const lasting = new Set(JSON.stringify(otherSteps).match(UUID));
  return () => {
    const fresh = new Map<string, string>();
    const renew = (id: string): string => {
      if (lasting.has(id)) return id;
      const digits = id.replaceAll("-", "");
      if (!fresh.has(digits)) fresh.set(digits, crypto.randomUUID());
      return id === digits ? fresh.get(digits).replaceAll("-", "") : fresh.get(digits);
    };
    return steps.map((trips) => trips.map(({ begin, body }) => statementsOf(begin, body.replace(UUID, renew))));
  };
}

function statementsOf(begin: string, body: string): pg.QueryArrayConfig[] {
  const request = JSON.parse(body);
  const queries = request.queries ? [{ query: begin }, ...request.queries, { query: "commit" }] : [request];
  return queries.map(({ query, params }) => ({ text: query, values: params, rowMode: "array", types: RAW_TEXT }));
}

/** Sends each trip's statements without waiting between them, so that it is one round trip here too. */
export function connectStraight(stack: AsyncDisposableStack, databaseUrl: string) {
  const pool = new pg.Pool({ connectionString: databaseUrl, max: CLIENTS, idleTimeoutMillis: 0, pipeline: true });
  stack.defer(() => pool.end());

  return async (trips: pg.QueryArrayConfig[][]): Promise<void> => {
    const client = await pool.connect();
    try {
      for (const statements of trips) await Promise.all(statements.map((statement) => client.query(statement)));
    } finally {
      client.release();
    }
  };
}
