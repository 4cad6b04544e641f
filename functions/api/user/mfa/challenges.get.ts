import { userRoute } from "../../../../src/api/route-rules.ts";
import { listChallengesFor } from "../../../../src/domains/auth/mfa/find-challenges.ts";

export const handler = userRoute({}, async (c, user) => c.json(await listChallengesFor(user)));
