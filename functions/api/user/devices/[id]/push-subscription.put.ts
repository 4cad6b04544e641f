import { subscribeDevice } from "../../../../../src/core/messaging/push/subscriptions.ts";
import { authenticateDevice } from "../../../../../src/domains/auth/devices/authenticate-device.ts";
import { readJsonObject } from "../../../../../src/platform/body.ts";
import { type Handler, pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const deviceId = pathPart(c, "id");
  await subscribeDevice(await authenticateDevice(c.var.ctx, deviceId), deviceId, await readJsonObject(c.req.raw));
  return c.body(null, 204);
};
