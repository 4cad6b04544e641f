import type { Handler } from "../../../../../src/api/route.ts";
import { pathPart } from "../../../../../src/api/route.ts";
import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { verifyDevice } from "../../../../../src/domains/auth/devices/pair-device.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  const body = await readJsonObject(c.req.raw);
  const challengeId = body.challengeId == null ? undefined : requiredText(body, "challengeId");
  await verifyDevice(user, pathPart(c, "id"), challengeId, requiredText(body, "signature"));
  return c.body(null, 204);
};
