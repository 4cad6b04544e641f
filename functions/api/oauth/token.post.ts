import { openRoute } from "../../../src/api/route-rules.ts";
import { Parameters } from "../../../src/domains/auth/oauth/parameters.ts";
import { requestToken } from "../../../src/domains/auth/oauth/token-request.ts";

export const handler = openRoute(async (c) =>
  c.json(await requestToken(c.var.ctx, await Parameters.fromBody(c.req.raw))),
);
