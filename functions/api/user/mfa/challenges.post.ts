import { authenticateUser } from "../../../../src/domains/auth/access.ts";
import { createChallenge } from "../../../../src/domains/auth/mfa/create-challenge.ts";
import type { Handler } from "../../../../src/platform/route.ts";

export const handler: Handler = async (c) => c.json(await createChallenge(await authenticateUser(c.var.ctx)));
