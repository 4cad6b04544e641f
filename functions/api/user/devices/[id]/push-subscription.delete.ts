import { type Handler, pathPart } from "../../../../../src/api/route.ts";
import { authenticateDevice } from "../../../../../src/auth/devices/authenticate-device.ts";
import { unsubscribeDevice } from "../../../../../src/messaging/push/subscriptions.ts";

export const handler: Handler = async (c) => {
  const deviceId = pathPart(c, "id");
  await unsubscribeDevice(await authenticateDevice(c.var.ctx, deviceId), deviceId);
  return c.body(null, 204);
};
