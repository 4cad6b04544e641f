import { adminServer, serveGraphql } from "../../../src/api/graphql-server.ts";
import { openRoute } from "../../../src/api/route-rules.ts";

export const handler = openRoute((c) => serveGraphql(adminServer(c.var.ctx), c.req.raw, c.var.ctx));
