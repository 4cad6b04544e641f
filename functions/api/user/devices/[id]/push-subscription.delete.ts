import { unsubscribeDevice } from "../../../../../src/core/messaging/push/subscriptions.ts";
import { authenticateDevice } from "../../../../../src/domains/auth/devices/authenticate-device.ts";
import { type Handler, pathPart } from "../../../../../src/platform/route.ts";

export const handler: Handler = async (c) => {
  const deviceId = pathPart(c, "id");
  await unsubscribeDevice(await authenticateDevice(c.var.ctx, deviceId), deviceId);
  return c.body(null, 204);
};
