import { deviceRoute } from "../../../../../src/api/route-rules.ts";
import { subscribeDevice } from "../../../../../src/core/messaging/push/subscriptions.ts";
import { readJsonObject } from "../../../../../src/platform/body.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = deviceRoute(async (c, user) => {
  await subscribeDevice(user, pathPart(c, "id"), await readJsonObject(c.req.raw));
  return c.body(null, 204);
});
