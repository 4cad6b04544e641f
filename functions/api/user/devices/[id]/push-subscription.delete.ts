import { deviceRoute } from "../../../../../src/api/route-rules.ts";
import { unsubscribeDevice } from "../../../../../src/core/messaging/push/subscriptions.ts";
import { pathPart } from "../../../../../src/platform/route.ts";

export const handler = deviceRoute(async (c, user) => {
  await unsubscribeDevice(user, pathPart(c, "id"));
  return c.body(null, 204);
});
