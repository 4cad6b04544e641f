import { publicServer, serveGraphql } from "../../src/api/graphql-server.ts";
import { openRoute } from "../../src/api/route-rules.ts";
import { serveWebSocket } from "../../src/api/websocket/serve-websocket.ts";

export const handler = openRoute((c) =>
  c.req.header("Upgrade")?.toLowerCase() === "websocket"
    ? serveWebSocket(c.req.raw, c.var.ctx)
    : serveGraphql(publicServer(), c.req.raw, c.var.ctx),
);
