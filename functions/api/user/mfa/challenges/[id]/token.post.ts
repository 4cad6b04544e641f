import { userRoute } from "../../../../../../src/api/route-rules.ts";
import { redeemForTokens } from "../../../../../../src/domains/auth/mfa/redeem.ts";
import { pathPart } from "../../../../../../src/platform/route.ts";

export const handler = userRoute({}, async (c, user) => c.json(await redeemForTokens(user, pathPart(c, "id"))));
