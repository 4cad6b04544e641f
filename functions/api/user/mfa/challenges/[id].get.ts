import { userRoute } from "../../../../../src/api/route-rules.ts";
import { pollChallenge } from "../../../../../src/domains/auth/mfa/find-challenges.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = userRoute({}, async (c, user) => c.json(await pollChallenge(user, pathPart(c, "id"))));
