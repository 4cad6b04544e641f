import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { listen } from "../../src/node/local/ports.ts";

/** Sits between a Worker and its Neon endpoint, to count round trips and to lose requests or replies. */
export async function startDatabaseProxy(endpointUrl) {
  const proxy = {
    url: "",
    /** The SQL of each round trip so far. */
    trips: [] as string[][],
    /** Given a trip's SQL, may return (or resolve to) "drop request" or "drop reply". */
    interfere: (_queries) => undefined,
    stop: () => server.close().closeAllConnections(),
  };

  const server = createServer({ keepAliveTimeout: 0 }, async (request, response) => {
    try {
      const body = await text(request);
      const queries = JSON.parse(body).queries.map(({ query }) => query);
      proxy.trips.push(queries);
      const fault = await proxy.interfere(queries);
      if (fault === "drop request") return response.destroy();

      const headers = Object.entries(request.headers).filter(([name]) => name.startsWith("neon-"));
      const reply = await fetch(endpointUrl, { method: "POST", headers, body });
      const replyBody = await reply.text();
      if (fault === "drop reply") return response.destroy();
      response.writeHead(reply.status, { "Content-Type": "application/json" }).end(replyBody);
    } catch {
      response.destroy();
    }
  });
  proxy.url = `http://127.0.0.1:${await listen(server)}/sql`;
  return proxy;
}
