import { openRoute } from "../../../src/api/route-rules.ts";
import { Parameters } from "../../../src/domains/auth/oauth/parameters.ts";
import { revokeToken } from "../../../src/domains/auth/oauth/revoke-token.ts";

export const handler = openRoute(async (c) => {
  await revokeToken(c.var.ctx, await Parameters.fromBody(c.req.raw));
  // RFC 7009 leaves the body open, and some libraries parse every reply as JSON.
  return c.json({});
});
