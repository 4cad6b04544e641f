import { publicServer, serveGraphql } from "../../src/api/graphql-server.ts";
import type { Handler } from "../../src/platform/route.ts";

export const handler: Handler = (c) => serveGraphql(publicServer(), c.req.raw, c.var.ctx);
