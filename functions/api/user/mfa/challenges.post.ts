import type { Handler } from "../../../../src/api/route.ts";
import { authenticateUser } from "../../../../src/auth/access.ts";
import { createChallenge } from "../../../../src/auth/mfa/ask.ts";

export const handler: Handler = async (c) => c.json(await createChallenge(await authenticateUser(c.var.ctx)));
