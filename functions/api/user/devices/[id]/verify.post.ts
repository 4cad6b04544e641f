import { userRoute } from "../../../../../src/api/route-rules.ts";
import { verifyDevice } from "../../../../../src/domains/auth/devices/pair-device.ts";
import { readJsonObject, requiredText } from "../../../../../src/platform/body.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = userRoute({}, async (c, user) => {
  const body = await readJsonObject(c.req.raw);
  const challengeId = body.challengeId == null ? undefined : requiredText(body, "challengeId");
  await verifyDevice(user, pathPart(c, "id"), challengeId, requiredText(body, "signature"));
  return c.body(null, 204);
});
