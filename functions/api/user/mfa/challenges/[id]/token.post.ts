import type { Handler } from "../../../../../../src/api/route.ts";
import { pathPart } from "../../../../../../src/api/route.ts";
import { authenticateUser } from "../../../../../../src/domains/auth/access.ts";
import { redeemForTokens } from "../../../../../../src/domains/auth/mfa/redeem.ts";

export const handler: Handler = async (c) =>
  c.json(await redeemForTokens(await authenticateUser(c.var.ctx), pathPart(c, "id")));
