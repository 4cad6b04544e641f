import type { Handler } from "../../../../src/api/route.ts";
import { authenticateUser } from "../../../../src/auth/access.ts";
import { listPendingChallenges } from "../../../../src/auth/mfa/find-challenges.ts";

export const handler: Handler = async (c) => c.json(await listPendingChallenges(await authenticateUser(c.var.ctx)));
