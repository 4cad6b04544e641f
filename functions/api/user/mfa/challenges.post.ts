import { userRoute } from "../../../../src/api/route-rules.ts";
import { createChallenge } from "../../../../src/domains/auth/mfa/create-challenge.ts";

export const handler = userRoute({}, async (c, user) => c.json(await createChallenge(user)));
