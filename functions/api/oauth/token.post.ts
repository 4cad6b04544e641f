import { Parameters } from "../../../src/domains/auth/oauth/parameters.ts";
import { requestToken } from "../../../src/domains/auth/oauth/token-request.ts";
import type { Handler } from "../../../src/platform/route.ts";

export const handler: Handler = async (c) =>
  c.json(await requestToken(c.var.ctx, await Parameters.fromBody(c.req.raw)));
