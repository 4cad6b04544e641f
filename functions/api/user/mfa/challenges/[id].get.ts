import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { findChallenge } from "../../../../../src/domains/auth/mfa/find-challenges.ts";
import type { Handler } from "../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const { id, status, expiresAt } = await findChallenge(await authenticateUser(c.var.ctx), pathPart(c, "id"));
  return c.json({ id, status, expiresAt });
};
