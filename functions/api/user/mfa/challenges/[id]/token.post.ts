import { authenticateUser } from "../../../../../../src/domains/auth/access.ts";
import { redeemForTokens } from "../../../../../../src/domains/auth/mfa/redeem.ts";
import type { Handler } from "../../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../../src/platform/route.ts";

export const handler: Handler = async (c) =>
  c.json(await redeemForTokens(await authenticateUser(c.var.ctx), pathPart(c, "id")));
