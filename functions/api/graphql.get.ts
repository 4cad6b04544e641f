import { publicServer, serveGraphql } from "../../src/api/graphql-server.ts";
import { serveWebSocket } from "../../src/api/websocket/serve-websocket.ts";
import type { Handler } from "../../src/platform/route.ts";

export const handler: Handler = (c) =>
  c.req.header("Upgrade")?.toLowerCase() === "websocket"
    ? serveWebSocket(c.req.raw, c.var.ctx)
    : serveGraphql(publicServer(), c.req.raw, c.var.ctx);
