import { Parameters } from "../../../src/domains/auth/oauth/parameters.ts";
import { revokeToken } from "../../../src/domains/auth/oauth/revoke-token.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  await revokeToken(c.var.ctx, await Parameters.fromBody(c.req.raw));
  return c.body(null, 200);
};
