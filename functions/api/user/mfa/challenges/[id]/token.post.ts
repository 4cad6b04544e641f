import type { Handler } from "../../../../../../src/api/route.ts";
import { pathPart } from "../../../../../../src/api/route.ts";
import { authenticateUser } from "../../../../../../src/auth/access.ts";
import { redeemForTokens } from "../../../../../../src/auth/mfa/redeem.ts";

export const handler: Handler = async (c) =>
  c.json(await redeemForTokens(await authenticateUser(c.var.ctx), pathPart(c, "id")));
