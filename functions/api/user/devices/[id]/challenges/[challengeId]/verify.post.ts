import { userRoute } from "../../../../../../../src/api/route-rules.ts";
import { verifyDeviceChallenge } from "../../../../../../../src/domains/auth/devices/device-challenge.ts";
import { readJsonObject, requiredText } from "../../../../../../../src/platform/body.ts";
import { pathPart } from "../../../../../../../src/platform/route.ts";

export const handler = userRoute({}, async (c, user) => {
  const signature = requiredText(await readJsonObject(c.req.raw), "signature");
  return c.json(await verifyDeviceChallenge(user, pathPart(c, "id"), pathPart(c, "challengeId"), signature));
});
