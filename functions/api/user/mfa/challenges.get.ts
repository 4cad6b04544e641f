import { authenticateUser } from "../../../../src/domains/auth/access.ts";
import { listPendingChallenges } from "../../../../src/domains/auth/mfa/find-challenges.ts";
import type { Handler } from "../../../../src/platform/route.ts";

export const handler: Handler = async (c) => c.json(await listPendingChallenges(await authenticateUser(c.var.ctx)));
