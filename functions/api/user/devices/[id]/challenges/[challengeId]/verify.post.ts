import { authenticateUser } from "../../../../../../../src/domains/auth/access.ts";
import { verifyDeviceChallenge } from "../../../../../../../src/domains/auth/devices/device-challenge.ts";
import { readJsonObject, requiredText } from "../../../../../../../src/platform/body.ts";
import type { Handler } from "../../../../../../../src/platform/route.ts";
import { pathPart } from "../../../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const user = await authenticateUser(c.var.ctx);
  const signature = requiredText(await readJsonObject(c.req.raw), "signature");
  return c.json(await verifyDeviceChallenge(user, pathPart(c, "id"), pathPart(c, "challengeId"), signature));
};
