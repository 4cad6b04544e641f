import { authenticateUser } from "../../../../../src/domains/auth/access.ts";
import { verifyDevice } from "../../../../../src/domains/auth/devices/pair-device.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";
import type { Handler } from "../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  const body = await readJsonObject(c.req.raw);
  const challengeId = body.challengeId == null ? undefined : requiredText(body, "challengeId");
  await verifyDevice(user, pathPart(c, "id"), challengeId, requiredText(body, "signature"));
  return c.body(null, 204);
};
